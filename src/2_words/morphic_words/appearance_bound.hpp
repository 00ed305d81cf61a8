// These functions bound the appearance function from the rules alone, without writing or indexing a prefix.
// The argument is in docs/methods.md, "Certified rows".
#pragma once

#include <optional>

#include "morphisms/normal_form.hpp"

namespace morphic {

/// Every factor of length `n` occurs in the prefix of the resulting length. The result is empty if showing
/// that takes too much work, as it does for long factors made of non-growing letters.
std::optional<Integer> appearance_bound(const NormalForm& form, const Integer& n, const Budget& budget);

/// Finds a large n <= `at_most` such that the first `length` letters provably hold every factor of length n.
Integer certified_length(const NormalForm& form, const Integer& length, const Integer& at_most,
                         const Budget& budget);

}  // namespace morphic

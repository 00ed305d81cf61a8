#pragma once

#include <optional>

#include "morphisms/normal_form.hpp"

namespace morphic {

/// A length L such that every factor of length `n` of the infinite word occurs in its first L letters.
/// Nothing if showing that takes too much work, as it does for long factors made of non-growing letters.
/// The bound comes from the rules alone: no prefix is written or indexed.
std::optional<Integer> appearance_bound(const NormalForm& form, const Integer& n, const Budget& budget);

/// A large n <= `at_most` for which the first `length` letters are shown to hold every factor of length n.
Integer certified_length(const NormalForm& form, const Integer& length, const Integer& at_most,
                         const Budget& budget);

}  // namespace morphic

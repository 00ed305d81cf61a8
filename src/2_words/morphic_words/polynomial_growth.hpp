#pragma once

#include "morphisms/normal_form.hpp"

namespace morphic {

/// Whether the iterated images grow like a polynomial, and not exponentially.
bool grows_polynomially(const NormalForm& form);

/// Letters of such a word from any position. A prefix's grammar would need a level for each iteration, which
/// is a root of the length and not its logarithm; this skips them. It takes some microseconds a letter.
Word far_letters(const NormalForm& form, const Integer& from, std::size_t count, const Budget& budget);

}  // namespace morphic

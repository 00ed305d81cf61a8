// This header reads a word of polynomial growth far from its start (docs/methods.md, "Generation").
#pragma once

#include "morphisms/normal_form.hpp"

namespace morphic {

bool grows_polynomially(const NormalForm& form);

/// The word grows polynomially. A prefix's grammar would need a level for each iteration, and so a root of
/// the length and not its logarithm; this skips them. It takes some microseconds a letter.
Word far_letters(const NormalForm& form, const Integer& from, std::size_t count, const Budget& budget);

}  // namespace morphic

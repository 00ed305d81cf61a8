// Frequencies come exactly from the Perron-Frobenius eigenvector of an incidence matrix, which may be
// reducible. The argument is in docs/methods.md, "Growth, frequencies and superlinear complexity".
#pragma once

#include <functional>

#include "algebra/algebraic_number.hpp"
#include "morphic/word/morphic_word.hpp"

namespace morphic {

using Weights = std::vector<Algebraic>;

/// Row a of the matrix counts the letters in the image of a. Letter 0 starts the word and produces all
/// others, and no component rotates. `shown` maps amounts of letters linearly to amounts of something that
/// they show. The result is proportional to the frequencies of that, or empty if the fastest-growing parts
/// differ in it. It lies in the field of `same_rate` if that equals the greatest eigenvalue.
std::optional<Weights> limiting_weights(const Matrix& matrix,
                                        const std::function<Weights(const Weights&)>& shown,
                                        const Budget& budget, const Algebraic& same_rate = {});

/// The result is proportional to the letter frequencies. It is empty if the word's fastest-growing parts
/// differ in composition, in which case frequencies generally do not exist.
std::optional<Weights> frequency_weights(const MorphicWord& word, const Budget& budget);

}  // namespace morphic

#pragma once

#include <functional>

#include "algebra/algebraic_number.hpp"
#include "morphic/word/morphic_word.hpp"

namespace morphic {

using Weights = std::vector<Algebraic>;

/// Row a of the matrix counts the letters in the image of a. Letter 0 starts the word and produces all
/// others, and no component rotates. `shown` is linear, and turns amounts of letters into amounts of
/// something that they show. Gives numbers proportional to the frequencies of that, or nothing if the fastest
/// parts differ in it. If `same_rate` equals
/// the greatest eigenvalue, they are in its field.
std::optional<Weights> limiting_weights(const Matrix& matrix,
                                        const std::function<Weights(const Weights&)>& shown,
                                        const Budget& budget, const Algebraic& same_rate = {});

/// The result is proportional to the letter frequencies. It is empty if the word's fastest-growing parts
/// differ in composition, in which case frequencies generally do not exist.
std::optional<Weights> frequency_weights(const MorphicWord& word, const Budget& budget);

}  // namespace morphic

#pragma once

#include <optional>

#include "morphisms/normal_form.hpp"

namespace morphic {

/// The sequence of a factor's return words, with those named 1, 2, ... in order of first occurrence.
/// `position` is where the factor first occurs. Nothing if the word's prefixes do not recur at short
/// distances, or have more than 255 return words.
std::optional<MorphicWord> derived_word(const MorphicWord& word, const Word& factor, const Integer& position,
                                        const Budget& budget);

}  // namespace morphic

// Durand's return substitution (1998) gives a factor's derived word (docs/methods.md, "Further measures").
#pragma once

#include <optional>

#include "morphisms/normal_form.hpp"

namespace morphic {

/// The return words are named 1, 2, ... in order of first occurrence. The factor first occurs at `position`.
/// The result is empty if the word's prefixes do not recur at short distances, or have over 255 return words.
std::optional<MorphicWord> derived_word(const MorphicWord& word, const Word& factor, const Integer& position,
                                        const Budget& budget);

}  // namespace morphic

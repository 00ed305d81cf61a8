// A morphism and a coding are guessed from the first terms of a word. The result is only a conjecture.
#pragma once

#include <optional>

#include "morphic/word/morphic_word.hpp"

namespace morphic {

/// Returns the simplest morphic word found that begins with these terms. Its rules come from the first two
/// thirds of them, and have at most a quarter as many letters as there are terms.
std::optional<MorphicWord> guess_morphism(const Text& terms, const Budget& budget = {});

}  // namespace morphic

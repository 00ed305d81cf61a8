#pragma once

#include <optional>

#include "morphic/word/morphic_word.hpp"

namespace morphic {

/// The simplest morphic word found that begins with these terms. Its rules come from the first two thirds of
/// them, and have at most a quarter as many letters as there are terms. It is a conjecture.
std::optional<MorphicWord> guess_morphism(const Text& terms, const Budget& budget = {});

}  // namespace morphic

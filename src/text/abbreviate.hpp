#pragma once

#include "morphic/word/text.hpp"

namespace morphic {

/// A factor, or its two ends around `...` if it has more than 64 letters.
std::string abbreviate(const Text& text, const Integer& position, const Integer& length);

}  // namespace morphic

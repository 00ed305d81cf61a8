#pragma once

#include "morphic/word/text.hpp"

namespace morphic {

/// A factor, or its two ends around `...` if it has more than 64 letters. It may be given a few more
/// letters on either side.
std::string abbreviate(const Text& text, const Integer& position, const Integer& length, Word before = {},
                       const Word& after = {});

}  // namespace morphic

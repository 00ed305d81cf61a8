#pragma once

#include "morphic/word/text.hpp"

namespace morphic {

constexpr std::size_t longest_spelled = 64;

/// A factor, or its two ends around `...` if it has more letters than that. It may be given a few more
/// letters on either side.
std::string abbreviate(const Text& text, const Integer& position, const Integer& length, Word before = {},
                       const Word& after = {});

}  // namespace morphic

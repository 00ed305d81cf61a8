// These functions build words as papers define them: from a slope, a directive word or blocks, and by steps
// that are applied to other words. docs/building.md describes each. parse_word reads them all as `SOURCE |
// STEP | ...`.
#pragma once

#include "morphic/word/morphic_word.hpp"

namespace morphic {

/// The slope is quadratic, and is written like `[0;1,1,3,(2)]` or `(3-sqrt(5))/2`.
MorphicWord sturmian_word(std::string_view slope, const Budget& budget = {});
/// The directive word is written like `0(012)`.
MorphicWord episturmian_word(std::string_view directive, const Budget& budget = {});
/// The blocks are written like `K_0=1, K_1=110, K_n=K_{n-1}^2K_{n-2}^2`.
MorphicWord limit_of_blocks(std::string_view blocks, const Budget& budget = {});

/// The step is written like `runs` or `sums 2`. Throws InputError if it cannot apply, and LimitError if the
/// rules would be too large.
MorphicWord apply_step(const MorphicWord& word, std::string_view step, const Budget& budget = {});

}  // namespace morphic

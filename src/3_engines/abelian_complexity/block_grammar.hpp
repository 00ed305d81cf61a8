// A text's grammar gives one for its sliding block code, the word of its overlapping blocks of k letters.
#pragma once

#include <array>

#include "finite_words/straight_line_grammar.hpp"

namespace morphic {

/// The blocks are the first symbols, and the others follow by increasing length.
struct BlockRules {
  using Symbol = std::uint32_t;

  std::vector<Word> blocks;
  std::vector<std::array<Symbol, 2>> parts;  ///< Every symbol has an entry, but that of a block is unused.
  std::vector<Integer> lengths;
  Symbol root = 0;
};

/// The text has at least k letters.
BlockRules block_rules(const Grammar& text, std::size_t k, const Budget& budget);

}  // namespace morphic

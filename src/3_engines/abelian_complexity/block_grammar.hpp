#pragma once

#include <array>

#include "finite_words/straight_line_grammar.hpp"

namespace morphic {

/// A grammar for the word of a text's overlapping blocks of k letters. The blocks are the first symbols, the
/// others follow by increasing length.
struct BlockRules {
  using Symbol = std::uint32_t;

  std::vector<Word> blocks;
  std::vector<std::array<Symbol, 2>> parts;  ///< Of every symbol; unused for a block.
  std::vector<Integer> lengths;
  Symbol root = 0;
};

/// The text has at least k letters.
BlockRules block_rules(const Grammar& text, std::size_t k, const Budget& budget);

}  // namespace morphic

#include "abelian_complexity/block_grammar.hpp"

#include <algorithm>

#include "finite_words/chomsky_normal_form.hpp"

namespace morphic {
namespace {

Word start_of(Word word, const Word& more, std::size_t size) {
  word.insert(word.end(), more.begin(), more.end());
  word.resize(std::min(size, word.size()));
  return word;
}

}  // namespace

// A new symbol is an old one together with the k - 1 letters that follow it. Near the end of the text fewer
// follow, and the positions that start no whole block are left out.
BlockRules block_rules(const Grammar& text, std::size_t k, const Budget& budget) {
  using Symbol = BlockRules::Symbol;
  constexpr Symbol nothing = UINT32_MAX;
  const auto grammar = in_pairs(text, budget);
  const auto size = static_cast<Symbol>(grammar->symbol_count());
  std::vector<Word> starts;
  for (Symbol symbol = 0; symbol < size; ++symbol) {
    const auto& parts = grammar->parts(symbol);
    starts.push_back(parts.empty() ? Word{static_cast<Letter>(symbol)}
                                   : start_of(starts[parts[0]], starts[parts[1]], k - 1));
  }

  Budget::Reservation memory = budget.reserve(0, "the grammar of the blocks");
  std::vector<std::map<Word, Symbol>> names(size);
  names[grammar->root()][{}] = nothing;
  struct Piece {
    Integer length;
    Symbol symbol;
    const Word* following;
  };
  std::vector<Piece> pieces;
  for (Symbol symbol = size; symbol-- > 0;) {
    const auto& parts = grammar->parts(symbol);
    for (const auto& [following, name] : names[symbol]) {
      pieces.push_back({grammar->length(symbol) + following.size() - (k - 1), symbol, &following});
      if (parts.empty()) continue;
      names[parts[0]][start_of(starts[parts[1]], following, k - 1)] = nothing;
      names[parts[1]][following] = nothing;
    }
    memory.resize(pieces.size() * (300 + k));
  }
  std::sort(pieces.begin(), pieces.end(), [](const Piece& a, const Piece& b) {
    return a.length != b.length ? a.length < b.length : a.symbol < b.symbol;
  });

  BlockRules rules;
  for (const auto& [length, symbol, following] : pieces) {
    if (length <= 0) continue;
    Symbol& name = names[symbol][*following];
    std::array<Symbol, 2> halves{};
    if (const auto& parts = grammar->parts(symbol); parts.empty()) {
      rules.blocks.push_back(start_of(starts[symbol], *following, k));
    } else {
      halves = {names[parts[0]][start_of(starts[parts[1]], *following, k - 1)], names[parts[1]][*following]};
      name = halves[0];
      if (halves[1] == nothing) continue;
    }
    name = static_cast<Symbol>(rules.parts.size());
    rules.parts.push_back(halves);
    rules.lengths.push_back(length);
  }
  rules.root = names[grammar->root()][{}];
  return rules;
}

}  // namespace morphic

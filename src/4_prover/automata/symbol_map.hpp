// A symbol map moves digits to new places: a symbol becomes the sum of each digit times its stride.
#pragma once

#include <utility>
#include <vector>

#include "automata/automaton.hpp"

namespace morphic {

class SymbolMap {
 public:
  SymbolMap(const Automaton& automaton, std::vector<Symbol> strides)
      : code_(automaton.tracks), strides_(std::move(strides)) {
    if (code_.count() > automaton.transitions.size()) return;
    std::vector<Symbol> table(code_.count());
    for (Symbol symbol = 0; symbol < table.size(); ++symbol) table[symbol] = (*this)(symbol);
    table_ = std::move(table);
  }

  Symbol operator()(Symbol symbol) const {
    if (!table_.empty()) return table_[symbol];
    Symbol result = 0;
    for (std::size_t track = 0; track < strides_.size(); ++track) {
      if (strides_[track] != 0) result += code_.digit(symbol, track) * strides_[track];
    }
    return result;
  }

 private:
  SymbolCode code_;
  std::vector<Symbol> strides_;
  std::vector<Symbol> table_;  ///< It is filled only if it is smaller than the automaton.
};

}  // namespace morphic

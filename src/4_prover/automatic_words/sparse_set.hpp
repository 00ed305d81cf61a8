// A sparse set of numbers, or of pairs, has boundedly many members of each length: it is a slender language.
// Its words, without leading zeros, fall into finitely many families u v^k w, one for each way through a
// cycle of its automaton. See docs/methods.md, "Proofs by automata".
#pragma once

#include <vector>

#include "core/strong_components.hpp"
#include "numeration/abstract_numeration.hpp"

namespace morphic {

class SparseSet {
 public:
  struct Member {
    std::vector<Symbol> word;
    Label label;
    std::size_t cycle_start;   ///< |u|
    std::size_t cycle_length;  ///< |v|, or 0 if the word meets no cycle.
  };

  /// The automaton is minimal, msd, and accepts only valid words. Throws InputError if the set is not sparse.
  SparseSet(const Automaton& automaton, const Ranking& ranking);

  [[nodiscard]] bool is_finite() const { return period_ == 0; }
  /// Every longer member goes round its cycle at least once.
  [[nodiscard]] std::size_t settled_length() const { return settled_length_; }
  /// The period is a common multiple of the cycles' lengths, or 0 if there is no cycle.
  [[nodiscard]] std::size_t period() const { return period_; }

  /// Returns the members with at most this many digits, in no particular order.
  [[nodiscard]] std::vector<Member> members(std::size_t max_length) const;
  /// Takes the member's cycle `times` more often.
  [[nodiscard]] static Member pumped(Member member, std::size_t times);
  [[nodiscard]] Integer value(const Member& member, std::size_t track) const;
  [[nodiscard]] std::vector<Symbol> digits(const Member& member, std::size_t track) const;

 private:
  const Ranking* ranking_;
  SymbolCode code_;
  /// This is the product with the valid words on each track, from a start that reads no leading zero.
  Automaton graph_;
  Components components_;
  std::size_t settled_length_ = 0;
  std::size_t period_ = 0;
};

}  // namespace morphic

// A linear representation counts, for words on some tracks of a predicate, the tuples on the other tracks. If
// all tracks are numbers read in one direction, those may be longer, and each counts once. Otherwise they are
// words of the same length. See docs/methods.md, "Proofs by automata".
#pragma once

#include <optional>

#include "algebra/linear_representation.hpp"
#include "automata/automaton.hpp"

namespace morphic {

class SolutionCounts {
 public:
  /// A matrix stands for each tuple of digits on the tracks `by`, the first of them most significant.
  SolutionCounts(const Automaton& predicate, const std::vector<std::size_t>& by, const Budget& budget);

  /// It reads in the predicate's direction. Where a count is infinite, its value means nothing.
  [[nodiscard]] LinearRepresentation representation() const { return is_lsd_ ? transposed(msd_) : msd_; }
  [[nodiscard]] bool has_infinite_counts() const;

  /// The word starts with its most significant symbol, and the prefix that it shares with the last one is not
  /// read again. The result is empty if the count is infinite.
  std::optional<Integer> count(const std::vector<Symbol>& word);

 private:
  struct Reading {
    Symbol symbol;
    LinearRepresentation::Vector finite;
    std::vector<bool> infinite;
  };

  void pad(const Automaton& graph);

  LinearRepresentation msd_;
  bool is_lsd_;
  std::vector<Reading> read_;  ///< Entry k is the reading after k symbols of the last word.
};

}  // namespace morphic

#pragma once

#include <optional>

#include "algebra/linear_representation.hpp"
#include "automata/automaton.hpp"

namespace morphic {

/// For words on some tracks of a predicate, how many tuples on the other tracks go with them. If all tracks
/// are numbers read in one direction, those may be longer, and each counts once. Otherwise they are words of
/// the same length.
class SolutionCounts {
 public:
  /// A matrix stands for each tuple of digits on the tracks `by`, the first of them most significant.
  SolutionCounts(const Automaton& predicate, const std::vector<std::size_t>& by, const Budget& budget);

  /// In the direction in which the predicate reads. Where a count is infinite, its value is not.
  [[nodiscard]] LinearRepresentation representation() const { return is_lsd_ ? transposed(msd_) : msd_; }
  [[nodiscard]] bool has_infinite_counts() const;

  /// Of a word that starts with its most significant symbol; nothing if they are infinitely many. What it
  /// shares with the word before is not read again.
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
  std::vector<Reading> read_;  ///< The first is before any symbol.
};

}  // namespace morphic

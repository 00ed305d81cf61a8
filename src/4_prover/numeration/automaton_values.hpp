// Terms and partial sums are read off automata whose tracks are all in one msd system.
#pragma once

#include <functional>

#include "numeration/numeration_system.hpp"

namespace morphic {

/// These are a ranking's counts as machine integers, for work on many small numbers. They saturate at `huge`.
class SmallCounts {
 public:
  static constexpr std::int64_t huge = std::int64_t{1} << 61U;

  SmallCounts(const Ranking& ranking, std::size_t lengths);

  [[nodiscard]] std::int64_t count(State state, std::size_t length) const { return counts_[length][state]; }
  /// A digit with `remaining` more after it is worth the number of words that start with a smaller one.
  [[nodiscard]] std::int64_t worth(State state, Symbol digit, std::size_t remaining) const {
    return worths_[remaining][state * radix_ + digit];
  }

 private:
  std::size_t radix_;
  std::vector<std::vector<std::int64_t>> counts_;
  std::vector<std::vector<std::int64_t>> worths_;
};

/// Visits each accepted (n, y) with n < `count` and y <= `largest`, and perhaps some with larger y. For an
/// automaton with one track, y is its label.
void tabulate(const Automaton& automaton, const Ranking& ranking, std::int64_t count, std::int64_t largest,
              const std::function<void(std::int64_t n, std::int64_t y)>& visit);

/// The sums of a sequence's outputs come from its automaton, in time linear in the number of digits.
class PartialSums {
 public:
  /// Both arguments must outlive this object.
  PartialSums(const Dfao& sequence, const Ranking& ranking) : sequence_(&sequence), ranking_(&ranking) {}

  [[nodiscard]] std::int64_t term(const Integer& n) const;
  /// Returns the sum of the terms before the n-th.
  Integer before(const Integer& n);

 private:
  const Dfao* sequence_;
  const Ranking* ranking_;
  std::vector<std::vector<Integer>> totals_;  ///< They sum over all words of each length, from each state.
};

}  // namespace morphic

// Limits along the families of a sparse set are found exactly, in the number field of the system's growth
// rate. See docs/methods.md, "Proofs by automata".
#pragma once

#include <functional>
#include <optional>
#include <utility>

#include "algebra/algebraic_number.hpp"
#include "automatic_words/sparse_set.hpp"

namespace morphic {

class ExactLimits {
 public:
  /// Throws InputError unless the valid words' automaton has a single cyclic component.
  ExactLimits(const Ranking& ranking, Budget budget);

  /// Returns the liminf and limsup of f(n)/n, where f(n+1) - f(n) starts at `first_slope` and changes by
  /// `jump(label)` at each member of `corners`.
  [[nodiscard]] std::pair<Algebraic, Algebraic> ratio_limits(
      const SparseSet& corners, std::int64_t first_slope,
      const std::function<std::int64_t(Label)>& jump) const;

  /// Returns the limsup of y/x over an infinite set of pairs (x, y).
  [[nodiscard]] Algebraic upper_limit(const SparseSet& pairs) const;
  /// The supremum of y/x is returned only if every family can be shown to stay below it.
  [[nodiscard]] std::optional<Algebraic> supremum(const SparseSet& pairs) const;

 private:
  class Family;

  /// Returns the limit of a track's value over rate^length along the member's family, up to a common factor.
  [[nodiscard]] Algebraic leading_coefficient(const SparseSet& set, const SparseSet::Member& member,
                                              std::size_t track) const;
  [[nodiscard]] Algebraic rate_power(std::size_t exponent) const;

  const Ranking* ranking_;
  Budget budget_;
  Polynomial recurrence_;
  Algebraic rate_;
  std::vector<Algebraic> weights_;  ///< The words of length k from each state number about weight · rate^k.
};

}  // namespace morphic

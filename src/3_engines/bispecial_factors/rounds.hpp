// Groups the repeating levels of an S-adic representation into rounds, of so many cycles that all lengths
// obey one linear recurrence from round to round. See docs/methods.md, "Families".
#pragma once

#include "algebra/eventual_sign.hpp"
#include "derived_words/s_adic_representation.hpp"

namespace morphic::bispecial {

struct Rounds {
  std::size_t start;   ///< Round 0 begins at this level.
  std::size_t levels;  ///< A round has this many levels.
  /// From this round on, the weights and common extensions at any one place in the round obey the recurrence.
  std::size_t settled;
  Polynomial recurrence;
  Algebraic ratio;  ///< This is the dominant root, if possible in the field of the word's growth rate.
  std::unique_ptr<Asymptotics> asymptotics;

  [[nodiscard]] std::size_t level(std::size_t round) const { return start + round * levels; }
  [[nodiscard]] std::size_t degree() const { return recurrence.size() - 1; }
  /// Returns the first terms of a quantity that obeys the recurrence, a round apart from level `first` on.
  [[nodiscard]] Terms terms_from(std::size_t first,
                                 const std::function<Integer(std::size_t level)>& quantity) const;
  /// Returns the least index from which a/b is proved to stay below the bound.
  [[nodiscard]] std::optional<std::size_t> below_from(const Fraction& bound, const Terms& a, const Terms& b,
                                                      StepLimit& steps) const;
  /// Checks that the last of degree() + 1 terms obeys the recurrence, as the argument says, and drops it.
  void confirm(Terms& terms) const;
};

/// Throws LimitError if no root dominates.
Rounds rounds_of(SAdicRepresentation& s_adic, const Algebraic& growth_rate, StepLimit& steps);

}  // namespace morphic::bispecial

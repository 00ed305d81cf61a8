#pragma once

#include "algebra/eventual_sign.hpp"
#include "derived_words/s_adic_representation.hpp"

namespace morphic::bispecial {

/// The repeating levels of a tower, taken in rounds of so many cycles that nothing rotates from one round to
/// the next.
struct Rounds {
  std::size_t start;   ///< The first level of round 0.
  std::size_t levels;  ///< In a round.
  /// From this round on, the weights and agreements at any one place in the round obey the recurrence.
  std::size_t settled;
  Polynomial recurrence;
  Algebraic ratio;  ///< Its dominant root. Where possible, it is in the field of the word's growth rate.
  std::unique_ptr<Asymptotics> asymptotics;

  [[nodiscard]] std::size_t level(std::size_t round, std::size_t place = 0) const {
    return start + round * levels + place;
  }
  [[nodiscard]] std::size_t degree() const { return recurrence.size() - 1; }
  /// The first terms of a quantity that obeys the recurrence, taken at this level and then a round apart.
  [[nodiscard]] Terms terms_from(std::size_t first,
                                 const std::function<Integer(std::size_t level)>& quantity) const;
  /// The least index from which a/b is proved to stay below the bound.
  [[nodiscard]] std::optional<std::size_t> below_from(const Fraction& bound, const Terms& a, const Terms& b,
                                                      StepLimit& steps) const;
  /// Takes degree() + 1 terms, and drops the last. It is a check on the argument that they obey the
  /// recurrence.
  void confirm(Terms& terms) const;
};

/// Throws LimitError if no root dominates.
Rounds rounds_of(SAdicRepresentation& s_adic, const Algebraic& growth_rate, StepLimit& steps);

}  // namespace morphic::bispecial

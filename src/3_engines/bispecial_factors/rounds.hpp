// Groups the repeating levels of an S-adic representation into rounds, of so many cycles that all lengths
// obey one linear recurrence from round to round. See docs/methods.md, "Families".
#pragma once

#include "bispecial_factors/scales.hpp"

namespace morphic::bispecial {

/// After `tail` cycles of levels, the mismatches of all pairs of letters repeat every `period` cycles.
struct Rotation {
  std::size_t tail = 0;
  std::size_t period = 1;
};
Rotation rotation_of(SAdicRepresentation& s_adic, StepLimit& steps);

struct Rounds {
  std::size_t start;   ///< Round 0 begins at this level.
  std::size_t base;    ///< From this level on, which starts a round, the weights obey the recurrence.
  std::size_t levels;  ///< A round has this many levels.
  /// From this round on, the weights and common extensions at any one place in the round obey the recurrence.
  std::size_t settled;
  Polynomial recurrence;
  Algebraic ratio;  ///< This is the dominant root, if possible in the field of the word's growth rate.
  std::unique_ptr<Asymptotics> asymptotics;

  [[nodiscard]] std::size_t level(std::size_t round) const { return start + round * levels; }
  [[nodiscard]] std::size_t degree() const { return recurrence.size() - 1; }
};

/// The rounds are a multiple of the shortest that serve.
Rounds rounds_of(SAdicRepresentation& s_adic, const Scales& scales, StepLimit& steps,
                 std::size_t multiple = 1);

}  // namespace morphic::bispecial

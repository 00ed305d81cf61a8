#pragma once

#include "bispecial_factors/bispecial_families.hpp"

namespace morphic::bispecial {

/// Where p(n+1) - p(n) changes. It is the sum of the changes at all lengths up to n.
struct SecondDifferences {
  /// A change at lengths that obey the recurrence, and increase.
  struct LengthSequence {
    std::int64_t change;
    Terms lengths;
    Algebraic scale;  ///< Their leading coefficient.
  };

  std::map<Integer, std::int64_t> sporadic;
  /// By increasing scale, the last below the first times the ratio. No two have the same lengths.
  std::vector<LengthSequence> sequences;
};

/// `rounds` is null if there are no families.
SecondDifferences second_differences_of(const Repeats& repeats, const Rounds* rounds);

struct ComplexityLimits {
  Algebraic limsup;
  Algebraic liminf;
};

/// Of p(n)/n. From one term of a track to the next, its lengths grow by `ratio` in the limit.
ComplexityLimits complexity_limits(const SecondDifferences& differences, const Algebraic& ratio);

}  // namespace morphic::bispecial

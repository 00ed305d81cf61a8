// Sums the bilateral orders of the bispecial factors to the complexity p and its second differences
// (Cassaigne 1997). See docs/methods.md, "Bispecial factors".
#pragma once

#include "bispecial_factors/bispecial_families.hpp"

namespace morphic::bispecial {

/// Returns the complexity table between two lengths. Those below `from` cost O(log log from) multiplications.
ComplexitySteps count_factors(const Repeats& repeats, const Integer& from, const Integer& to);

/// The slope p(n+1) - p(n) is the sum of the changes at all lengths up to n.
struct SecondDifferences {
  /// The slope changes by `change` at each of the lengths, which obey the recurrence and increase.
  struct LengthSequence {
    std::int64_t change;
    Terms lengths;
    Algebraic scale;  ///< This is the leading coefficient of the lengths.
  };

  std::map<Integer, std::int64_t> sporadic;
  /// The scales increase, and the last is below the first times the ratio. No two have the same lengths.
  std::vector<LengthSequence> sequences;
};

/// `rounds` is null if there are no families.
SecondDifferences second_differences_of(const Repeats& repeats, const Rounds* rounds);

}  // namespace morphic::bispecial

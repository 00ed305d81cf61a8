// Writes the changes of a count as a formula of few rows, and reads the lengths and corners
// of such a formula. See docs/methods.md, "The rows".
#pragma once

#include "bispecial_factors/interleaving.hpp"
#include "morphic/formula/formula.hpp"

namespace morphic::bispecial {

/// Sequences that interleave evenly are merged, given their least recurrence, and started where the fewest
/// sporadic lengths are left. `rounds` is null if there are no sequences.
Formula formula_of(CountChanges changes, const Rounds* rounds);

Terms lengths_up_to(const FormulaRow& row, const Integer& last);
/// A corner is 0 or a length in some row, and is mapped to the sum of the changes there. Without `last`, only
/// the rows without a recurrence count.
std::map<Integer, Integer> corners_of(const Formula& formula, const std::optional<Integer>& last = {});

}  // namespace morphic::bispecial

// Writes the second differences of the complexity as a formula of few rows, and reads the lengths and corners
// of such a formula. See docs/methods.md, "The rows".
#pragma once

#include "bispecial_factors/cassaigne_differences.hpp"
#include "morphic/formula/formula.hpp"

namespace morphic::bispecial {

/// Sequences that interleave evenly are merged, given their least recurrence, and started where the fewest
/// sporadic lengths are left. `rounds` is null if there are no sequences.
Formula formula_of(SecondDifferences differences, const Rounds* rounds);

/// The recurrence of a row that has one, as a polynomial.
Polynomial recurrence_of(const FormulaRow& row);
Terms lengths_up_to(const FormulaRow& row, const Integer& last);
/// Tells whether a_0 < b_0 < a_1 < b_1 < ... is proved for the lengths of two rows with recurrences.
bool alternate(const FormulaRow& a, const FormulaRow& b);

}  // namespace morphic::bispecial

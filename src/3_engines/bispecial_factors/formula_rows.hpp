#pragma once

#include "bispecial_factors/cassaigne_differences.hpp"
#include "morphic/formula/formula.hpp"

namespace morphic::bispecial {

/// The slopes in few rows: tracks that interleave evenly are merged, with their least recurrence, and started
/// as early as that saves sporadic lengths. `rounds` is null if there are no tracks.
Formula formula_of(SecondDifferences differences, const Rounds* rounds);

/// The recurrence of a row that has one, as a polynomial.
Polynomial recurrence_of(const FormulaRow& row);
/// The lengths of a row up to `last`.
Terms lengths_up_to(const FormulaRow& row, const Integer& last);
/// Whether a_0 < b_0 < a_1 < b_1 < ... is proved for the lengths of two rows with recurrences.
bool alternate(const FormulaRow& a, const FormulaRow& b);

}  // namespace morphic::bispecial

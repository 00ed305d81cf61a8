// Proves the periods and lengths of all repetitions that reach an exponent of 2 or more, from the maximal
// pairs of the initial bispecial factors. See docs/methods.md, "All repetitions".
#pragma once

#include "bispecial_factors/bispecial_generation.hpp"
#include "bispecial_factors/pair_rows.hpp"

namespace morphic::bispecial {

/// The rows are those of find_periods_formula.
std::vector<PairRow> periods_rows(const Fraction& exponent, SAdicRepresentation& s_adic,
                                  ExtendedImages& images, Scales& scales, StepLimit& steps);

}  // namespace morphic::bispecial

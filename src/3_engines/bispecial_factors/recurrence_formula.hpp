// Proves the recurrence function R(n) for all n, from the longest return words to the extensions of the
// bispecial factors. See docs/methods.md, "The recurrence function".
#pragma once

#include "bispecial_factors/longest_returns.hpp"
#include "bispecial_factors/pair_rows.hpp"

namespace morphic::bispecial {

/// The word must be uniformly recurrent. The rows are those of find_recurrence_formula.
std::vector<PairRow> recurrence_rows(SAdicRepresentation& s_adic, LongestReturns& returns, Scales& scales,
                                     const Rounds& rounds, StepLimit& steps);

}  // namespace morphic::bispecial

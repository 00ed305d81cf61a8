// Proves the recurrence quotient limsup R(n)/n of a word whose levels repeat, from the longest return words
// to the extensions of its bispecial factors. See docs/methods.md, "The recurrence function".
#pragma once

#include "bispecial_factors/longest_returns.hpp"

namespace morphic::bispecial {

/// The word must be uniformly recurrent. Throws LimitError if no proof is reached.
Algebraic recurrence_quotient(SAdicRepresentation& s_adic, LongestReturns& returns, Scales& scales);

}  // namespace morphic::bispecial

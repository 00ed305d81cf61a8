// Proves the recurrence quotient limsup R(n)/n of a word whose levels repeat, from the longest return words
// to the extensions of its bispecial factors (Cassaigne 1999). See docs/methods.md, "Further measures".
#pragma once

#include "bispecial_factors/bispecial_generation.hpp"
#include "bispecial_factors/scales.hpp"

namespace morphic::bispecial {

/// The result is empty if the quotient is infinite, since a prefix does not recur. Throws LimitError if no
/// proof is reached.
std::optional<Algebraic> recurrence_quotient(SAdicRepresentation& s_adic, ExtendedImages& images,
                                             Scales& scales, StepLimit& steps);

}  // namespace morphic::bispecial

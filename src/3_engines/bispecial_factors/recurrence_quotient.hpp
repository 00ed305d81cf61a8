#pragma once

#include <optional>

#include "bispecial_factors/extended_images.hpp"
#include "bispecial_factors/rounds.hpp"

namespace morphic::bispecial {

/// The limsup of R(n)/n, for a word whose tower repeats. Nothing if it is infinite, since a prefix does not
/// recur. Throws LimitError if it is not reached.
std::optional<Algebraic> recurrence_quotient(SAdicRepresentation& s_adic, ExtendedImages& images,
                                             const Rounds& rounds, StepLimit& steps);

}  // namespace morphic::bispecial

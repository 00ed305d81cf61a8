// Proves the limsup and the liminf of p(n)/n, from the scales of the bispecial factors whose bilateral order
// is not 0. See docs/methods.md, "Limsup and liminf".
#pragma once

#include "bispecial_factors/bispecial_generation.hpp"
#include "bispecial_factors/scales.hpp"

namespace morphic::bispecial {

struct ComplexityLimits {
  Algebraic limsup;
  Algebraic liminf;
};

/// Throws LimitError if the complexity is not shown to be linear.
ComplexityLimits complexity_limits(SAdicRepresentation& s_adic, ExtendedImages& images, Scales& scales,
                                   StepLimit& steps);

}  // namespace morphic::bispecial

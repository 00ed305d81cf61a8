// Sums the bilateral orders of the bispecial factors to the complexity p
// (Cassaigne 1997). See docs/methods.md, "Bispecial factors".
#pragma once

#include "bispecial_factors/bispecial_families.hpp"

namespace morphic::bispecial {

/// Returns the complexity table between two lengths. Those below `from` cost O(log log from) multiplications.
ComplexitySteps count_factors(const Repeats& repeats, const Integer& from, const Integer& to);

}  // namespace morphic::bispecial

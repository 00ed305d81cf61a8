#pragma once

#include "bispecial_factors/bispecial_families.hpp"

namespace morphic::bispecial {

/// The complexity table from one length to another. The lengths below `from` cost O(log log from)
/// multiplications.
ComplexitySteps count_factors(const Repeats& repeats, const Integer& from, const Integer& to);

}  // namespace morphic::bispecial

// Computes the complexity table between two lengths from the families of bispecial factors. The lengths below
// `from` cost O(log log from) multiplications. See docs/methods.md, "The rows".
#pragma once

#include "bispecial_factors/bispecial_families.hpp"

namespace morphic::bispecial {

ComplexitySteps count_factors(const Repeats& repeats, const Integer& from, const Integer& to);

}  // namespace morphic::bispecial

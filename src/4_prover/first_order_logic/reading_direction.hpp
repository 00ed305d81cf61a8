// A formula on numbers means the same whichever digit is read first. Its automata are often far smaller with
// the most significant digit first, so a formula in an lsd system may be decided in msd, and the result
// reversed.
#pragma once

#include "first_order_logic/name_resolution.hpp"

namespace morphic {

/// Rewrites a numeric lsd formula and its names for msd, where that promises to pay. Returns whether it did.
bool turn_to_msd(Expr& formula, Resolution& names, const Budget& budget);

}  // namespace morphic

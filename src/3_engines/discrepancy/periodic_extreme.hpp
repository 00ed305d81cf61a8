// Where a real eigenvalue governs the weights, the best prefixes choose their children periodically. This
// header guesses that period, proves it by the signs of linear recurrent sequences, and sums the resulting
// series exactly. docs/methods.md, "Discrepancy", has the argument.
#pragma once

#include "discrepancy/extreme_prefixes.hpp"

namespace morphic {

/// The result is exact or infinite, or else unknown: no period was proved within these first levels.
Extreme periodic_extreme(PrefixWeights& weights, PrefixSide side, std::size_t levels);

}  // namespace morphic

// Where each block's weight converges from level to level, the levels beyond some height change a prefix's
// weight by little more than their limits do. This header encloses an extreme in that way, whatever the
// arguments of the eigenvalues. docs/methods.md, "Discrepancy", has the argument.
#pragma once

#include "discrepancy/extreme_prefixes.hpp"

namespace morphic {

/// An enclosure is narrower than 10^-digits. The result is unknown unless the blocks' weights converge.
Extreme enclosed_extreme(PrefixWeights& weights, PrefixSide side, std::size_t digits);

}  // namespace morphic

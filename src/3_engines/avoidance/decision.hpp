// This header decides whether an infinite word avoids a kind of power. A search for the first one takes turns
// with a proof: by the families of repetitions for ordinary powers, and by templates for the others. See
// docs/methods.md, "Avoiding powers".
#pragma once

#include "morphic/measure/avoidance.hpp"

namespace morphic::avoidance {

/// The pattern has been checked, and an additive one has its weights.
Avoidance decide_powers(const MorphicWord& word, const PowerPattern& pattern,
                        const AvoidanceOptions& options);

}  // namespace morphic::avoidance

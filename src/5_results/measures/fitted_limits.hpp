// Limits that are not proved are fitted to ever longer prefixes (docs/methods.md, "Fitted limits").
#pragma once

#include "measures/constants_search.hpp"

namespace morphic {

/// Measures until the limits fit closed forms or keep enough digits. `result` gets the rows and last sample.
void measure_limits(const MorphicWord& word, std::size_t digits, Effort effort, bool with_complexity,
                    bool with_exponents, const MeasureOptions& options, ConstantsSearch& result);

}  // namespace morphic

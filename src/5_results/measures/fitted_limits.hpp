#pragma once

#include "measures/constants_search.hpp"

namespace morphic {

/// Measures ever longer prefixes until the limits fit closed forms or keep enough digits. Sets their rows
/// in `result`, and leaves the last sample there.
void measure_limits(const MorphicWord& word, std::size_t digits, Effort effort, bool with_complexity,
                    bool with_exponents, const MeasureOptions& options, ConstantsSearch& result);

}  // namespace morphic

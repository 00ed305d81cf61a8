#pragma once

#include "measure/constants_search.hpp"

namespace morphic {

/// Measures ever longer prefixes until the limits are identified or known to enough digits. Gives the rows of
/// the limsup, the liminf, the critical exponent and the asymptotic one, and leaves the last sample in
/// `result`.
std::array<Constant, 4> measure_limits(const MorphicWord& word, std::size_t digits, Effort effort,
                                       bool with_complexity, bool with_exponents,
                                       const MeasureOptions& options, ConstantsSearch& result);

}  // namespace morphic

// This header checks a pattern of powers before any word is known.
#pragma once

#include "morphic/measure/avoidance.hpp"

namespace morphic {

/// Throws InputError if the pattern makes no sense, and LimitError if it is too large.
void check_pattern(const PowerPattern& pattern);

}  // namespace morphic

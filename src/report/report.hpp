#pragma once

#include "registry/measure.hpp"

namespace morphic {

/// The word's description, and what each measure says of it. The result refers to the analysis.
Report report_of(const Analysis& analysis);

}  // namespace morphic

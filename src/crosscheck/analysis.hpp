#pragma once

#include <optional>
#include <string>
#include <vector>

#include "crosscheck/check.hpp"
#include "measure/constants_search.hpp"
#include "morphic/measure/periods.hpp"

namespace morphic {

/// Everything that `analyze` measures.
struct Analysis {
  Subject subject;
  ConstantsSearch search;
  ComplexityTable complexity;
  std::vector<Repetition> repetitions;  ///< Of exponent 2 or more.
  Integer max_period;
  std::vector<Check> published;
};

/// Takes about a second for an infinite word: it measures as far as that allows.
Analysis analyze(const Subject& subject, const MeasureOptions& options);

}  // namespace morphic

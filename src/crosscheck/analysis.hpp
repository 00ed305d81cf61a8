#pragma once

#include <vector>

#include "core/format.hpp"
#include "crosscheck/check.hpp"
#include "measure/constants_search.hpp"
#include "morphic/measure/periods.hpp"

namespace morphic {

/// Everything that `analyze` measures.
struct Analysis {
  Subject subject;
  MeasureOptions options;
  ConstantsSearch search;
  ComplexityTable complexity;
  std::vector<Repetition> repetitions;  ///< Of exponent 2 or more.
  Integer max_period;
  std::vector<Check> published;

  /// 10^digits, or the last length measured if that is less.
  [[nodiscard]] Integer up_to(std::size_t digits) const {
    return std::min(complexity.last(), power_of_ten(digits));
  }
};

/// Takes about a second for an infinite word: it measures as far as that allows.
Analysis analyze(const Subject& subject, const MeasureOptions& options);

}  // namespace morphic

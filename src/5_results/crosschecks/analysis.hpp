#pragma once

#include "core/format.hpp"
#include "crosschecks/check.hpp"
#include "measures/constants_search.hpp"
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
  std::optional<Formula> formula;
  std::optional<Check> formula_check;  ///< Against the measured table. A formula that disagrees is withdrawn.

  [[nodiscard]] bool disagrees() const {
    return any_disagreement(published) || (formula_check && formula_check->verdict == Verdict::disagree);
  }
  /// 10^digits, or the last length measured if that is less.
  [[nodiscard]] Integer up_to(std::size_t digits) const {
    return std::min(complexity.last(), power_of_ten(digits));
  }
};

/// The formula of a subject whose constants were searched, if a moment's work gives it.
std::optional<Formula> stated_formula(const Subject& subject, const ConstantsSearch& search,
                                      const MeasureOptions& options);

/// Takes about a second for an infinite word: it measures as far as that allows.
Analysis analyze(const Subject& subject, const MeasureOptions& options);

}  // namespace morphic

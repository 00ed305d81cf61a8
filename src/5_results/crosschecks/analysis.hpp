// An analysis holds all that `analyze` measures, checked against the formula and the published results.
#pragma once

#include "core/format.hpp"
#include "crosschecks/check.hpp"
#include "measures/constants_search.hpp"
#include "morphic/measure/periods.hpp"

namespace morphic {

struct Analysis {
  Subject subject;
  MeasureOptions options;
  ConstantsSearch search;
  ComplexityTable complexity;
  std::vector<Repetition> repetitions;  ///< They have exponent 2 or more.
  Integer max_period;
  std::vector<Check> published;
  std::optional<Formula> formula;
  std::optional<Check> formula_check;  ///< A formula that disagrees with the table is withdrawn.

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

/// An infinite word is measured as far as about a second allows.
Analysis analyze(const Subject& subject, const MeasureOptions& options);

}  // namespace morphic

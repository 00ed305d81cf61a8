// Compares the formulas of `formula --of` with the rows that the graph measures.
#pragma once

#include "crosschecks/check.hpp"
#include "measures/formulas.hpp"
#include "plan/plan.hpp"

namespace morphic {

class MeasuredRows {
 public:
  /// The rows reach `last`, or as far as some seconds certify them.
  MeasuredRows(MorphicWord word, Integer last, const Budget& budget);

  /// A disagreement gives the first n and both values.
  Check compare(const MeasureFormula& formula);

 private:
  /// A measure is listed at each length where it may break off its line, and `at` gives it anywhere up to
  /// `last`.
  struct Rows {
    Integer last;
    std::vector<Integer> listed;
    std::function<std::optional<Integer>(const Integer&)> at;
    std::string method = "graph";
  };
  Rows counts(Measure measure);
  Rows palindromes();
  Rows periods();
  Rows recurrence(const MeasureFormula& formula);

  MorphicWord word_;
  Integer last_;
  MeasureOptions options_;
  Sample sample_;
  std::optional<ComplexityTable> table_;
};

/// Checks each measure that has a formula. The complexity is left to others, unless the powers are unbounded.
std::vector<Check> compare_measure_formulas(const MorphicWord& word,
                                            std::shared_ptr<bispecial::Theorem> theorem,
                                            const Budget& budget);

}  // namespace morphic

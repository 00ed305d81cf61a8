// The recurrence and appearance functions are found by bisection (docs/methods.md, "Further measures").
#pragma once

#include <map>

#include "morphic/measure/recurrence.hpp"
#include "plan/plan.hpp"

namespace morphic {

/// Returns R(n) as a sample with factors shows it.
Integer recurrence_in(const Sample& sample, const Integer& n);

/// Finds the least length, up to `last`, at which arbitrarily long factors are proved to avoid some factor.
std::optional<Integer> first_unbounded_gaps(const MorphicWord& word, const Integer& last,
                                            const MeasureOptions& options, Effort effort);

/// The table keeps the rows of a range of lengths as their jumps.
class RecurrenceTable {
 public:
  RecurrenceTable(const Subject& subject, const Integer& from, const Integer& to,
                  const MeasureOptions& options, Effort effort);

  [[nodiscard]] RecurrenceRow row(const Integer& n) const;
  /// From each of these lengths to the next, a finite recurrence rises by 1 at each step.
  [[nodiscard]] std::vector<Integer> jumps() const;
  [[nodiscard]] const std::optional<Integer>& infinite_from() const { return infinite_from_; }
  /// The provenance is that of the sample that certifies most.
  [[nodiscard]] const Provenance& provenance() const {
    return std::max(recurrence_, appearance_, certifies_less).provenance;
  }

 private:
  /// A function that rises by at least 1 at each step, until it is the length of the word.
  struct Staircase {
    std::map<Integer, Integer> jumps;
    std::optional<Integer> ceiling;
    Provenance provenance;

    Staircase() = default;
    Staircase(const Subject& subject, const Sample& sample, const Integer& from, Integer to,
              const std::function<Integer(const Integer&)>& value);
    Integer operator()(const Integer& n) const;
  };

  static bool certifies_less(const Staircase& a, const Staircase& b) {
    return a.provenance.certified_length < b.provenance.certified_length;
  }

  std::optional<Integer> infinite_from_;
  Staircase recurrence_;
  Staircase appearance_;
};

}  // namespace morphic

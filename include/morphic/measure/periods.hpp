// This header finds the longest factor of each least period (docs/methods.md, "Certified rows").
#pragma once

#include <optional>
#include <vector>

#include "morphic/measure/subject.hpp"

namespace morphic {

struct Repetition {
  Integer period;
  std::optional<Integer> length;    ///< It is unset if there are arbitrarily long factors.
  std::optional<Integer> position;  ///< The first occurrence is unset if no one place holds all the powers.
  Status status = Status::observed;
};

struct Repetitions {
  std::vector<Repetition> rows;  ///< They are sorted by period.
  /// No row with a period up to this one is missing.
  Integer complete_to = 0;
  Provenance provenance;
};

/// Each least period up to `max_period` gets a row if length / period >= `min_exponent` for its longest
/// factor. Throws InputError if `min_exponent` is below 2.
Repetitions find_repetitions(const Subject& subject, const Integer& max_period,
                             const Fraction& min_exponent = {2, 1}, const MeasureOptions& options = {});

}  // namespace morphic

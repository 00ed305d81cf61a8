// This header measures the recurrence and appearance functions (docs/methods.md, "Further measures").
#pragma once

#include <functional>
#include <optional>

#include "morphic/measure/subject.hpp"

namespace morphic {

/// Both functions are 0 where there is no factor of length n.
struct RecurrenceRow {
  Integer n;
  /// R(n), if it exists, is the least length at which every factor holds all those of length n.
  std::optional<Integer> recurrence;
  Integer appearance;  ///< The length of the shortest prefix that holds them all.
  Status status = Status::observed;
};

/// Visits the row of each length from `from` to `to`.
Provenance measure_recurrence(const Subject& subject, const Integer& from, const Integer& to,
                              const std::function<void(const RecurrenceRow&)>& visit,
                              const MeasureOptions& options = {});

}  // namespace morphic

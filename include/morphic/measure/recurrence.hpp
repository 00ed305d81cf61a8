#pragma once

#include <functional>
#include <optional>

#include "morphic/measure/subject.hpp"

namespace morphic {

/// Both are 0 where there is no factor of length n.
struct RecurrenceRow {
  Integer n;
  /// The least length such that every factor that long holds all those of length n. Unset if there is none.
  std::optional<Integer> recurrence;
  Integer appearance;  ///< The length of the shortest prefix that holds them all.
  Status status = Status::observed;
};

/// Visits the row of each length from `from` to `to`.
Provenance measure_recurrence(const Subject& subject, const Integer& from, const Integer& to,
                              const std::function<void(const RecurrenceRow&)>& visit,
                              const MeasureOptions& options = {});

}  // namespace morphic

#pragma once

#include <optional>
#include <string>
#include <vector>

#include "morphic/measure/subject.hpp"

namespace morphic {

struct FactorRow {
  Integer position;  ///< Of its first occurrence.
  /// Cut after 30 places. If the row is observed, its share of the places in the finite word. Empty where
  /// frequencies need not exist.
  std::string frequency;
  std::string exact;  ///< The same in closed form, unless its field has a degree above 12.
  /// The number of its return words. Unset if they are infinitely many, or not known.
  std::optional<Integer> returns;
  bool has_infinitely_many_returns = false;
};

struct Factors {
  std::vector<FactorRow> rows;  ///< In lexicographic order.
  Status status = Status::observed;
  Provenance provenance;
};

/// The factors of one length. Throws LimitError beyond a million of them.
Factors list_factors(const Subject& subject, const Integer& length, const MeasureOptions& options = {});

}  // namespace morphic

// This header lists the factors of one length with their frequencies (docs/methods.md, "Further measures").
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "morphic/measure/subject.hpp"

namespace morphic {

struct FactorRow {
  Integer position;  ///< The factor first occurs here.
  /// It is cut after 30 places, and empty where frequencies need not exist. In an observed row it is the
  /// factor's share of the places in the finite word.
  std::string frequency;
  std::string exact;  ///< This is the frequency in closed form, unless its field has a degree above 12.
  /// The number of return words is unset if it is infinite, or not known.
  std::optional<Integer> returns;
  bool has_infinitely_many_returns = false;
};

struct Factors {
  std::vector<FactorRow> rows;  ///< They are in lexicographic order.
  Status status = Status::observed;
  Provenance provenance;
};

/// Throws LimitError beyond a million factors.
Factors list_factors(const Subject& subject, const Integer& length, const MeasureOptions& options = {});

}  // namespace morphic

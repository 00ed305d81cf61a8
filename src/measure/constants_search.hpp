#pragma once

#include <optional>
#include <vector>

#include "measure/limits.hpp"
#include "morphic/core/error.hpp"
#include "morphic/measure/constants.hpp"
#include "structure/growth.hpp"

namespace morphic {

/// find_constants() with what it found on the way.
struct ConstantsSearch {
  std::vector<Constant> constants;
  std::optional<Growth> growth;
  std::vector<Word> unbounded_powers;
  std::optional<Scales> scales;
  std::optional<Sample> sample;  ///< The last one measured, if any was needed.

  std::optional<std::string> stopped;  ///< The limit that ended the measuring early.

  /// The row of a quantity, or null.
  [[nodiscard]] const Constant* find(std::string_view quantity) const;
};

/// A limit was reached while the limits were measured. The rows are those found by then.
struct UnfinishedConstants : LimitError {
  UnfinishedConstants(const std::string& message, std::vector<Constant> found)
      : LimitError(message), rows(std::make_shared<const std::vector<Constant>>(std::move(found))) {}
  std::shared_ptr<const std::vector<Constant>> rows;
};

ConstantsSearch search_constants(const Subject& subject, std::size_t digits, Effort effort,
                                 const MeasureOptions& options);

Constant exact_constant(std::string quantity, const Algebraic& value, std::size_t digits, Status status);
Constant infinite_constant(std::string quantity, std::string reason);

}  // namespace morphic

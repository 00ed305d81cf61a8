// search_constants() is find_constants() at a chosen effort, and keeps what it found on the way.
#pragma once

#include <optional>

#include "bispecial_factors/theorem.hpp"
#include "measures/constant_row.hpp"
#include "measures/running_estimates.hpp"
#include "morphic/core/error.hpp"
#include "morphic_words/pansiot_pisot_growth.hpp"
#include "morphic_words/unbounded_powers.hpp"

namespace morphic {

struct ConstantsSearch {
  ConstantRows constants;
  std::shared_ptr<bispecial::Theorem> theorem;  ///< It is set if the derived words were proved to repeat.
  std::optional<Scales> scales;
  std::optional<Sample> sample;  ///< This is the last one measured, if any was needed.

  std::optional<std::string> stopped;  ///< The limit that ended the measuring early.
};

/// A limit was reached while the limits were measured. The rows are those found by then.
struct UnfinishedConstants : LimitError {
  UnfinishedConstants(const std::string& message, ConstantRows found)
      : LimitError(message), rows(std::make_shared<const ConstantRows>(std::move(found))) {}
  std::shared_ptr<const ConstantRows> rows;
};

ConstantsSearch search_constants(const Subject& subject, std::size_t digits, Effort effort,
                                 const MeasureOptions& options);

/// The word is not eventually periodic. A limit that is not proved has no value, and the reason as its note.
/// The theorem is left in `result`.
ConstantRows prove_limits(const MorphicWord& word, std::size_t digits, Effort effort, const Budget& budget,
                          ConstantsSearch& result);

/// Measures until the limits fit closed forms or keep enough digits. `result` gets the rows and last sample.
void measure_limits(const MorphicWord& word, std::size_t digits, Effort effort, bool with_complexity,
                    bool with_exponents, const MeasureOptions& options, ConstantsSearch& result);

}  // namespace morphic

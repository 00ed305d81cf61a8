// These functions find a word's constants, such as its growth rate, critical exponent and letter frequencies.
#pragma once

#include <string>
#include <vector>

#include "morphic/measure/subject.hpp"

namespace morphic {

struct Constant {
  /// `growth_rate`, `complexity_limsup`, `complexity_liminf`, `critical_exponent`,
  /// `asymptotic_critical_exponent`, `frequency_` and a letter, or one of the further constants.
  std::string quantity;
  /// It has only trusted digits, cut and never rounded. It may be `inf`, or empty if no digit is trusted.
  std::string value;
  std::string exact;               ///< A closed form, if one is known.
  std::string minimal_polynomial;  ///< Its variable is x.
  Status status = Status::observed;
  std::string note;  ///< Why a value is short or missing, or what it rests on.
};

/// Finds the limiting constants of an infinite word, to `digits` decimal places where they can be trusted. A
/// finite word gets its critical exponent and letter frequencies. Throws LimitError beyond 10,000 places.
std::vector<Constant> find_constants(const Subject& subject, std::size_t digits = 30,
                                     const MeasureOptions& options = {});

/// Finds `recurrence_quotient`, the limsup of R(n)/n; `balance`, the greatest imbalance; and
/// `palindromic_defect`. For a finite word the first has no value.
std::vector<Constant> find_further_constants(const Subject& subject, std::size_t digits = 30,
                                             const MeasureOptions& options = {});

}  // namespace morphic

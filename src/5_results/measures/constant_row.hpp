// A ConstantRow is a Constant together with the exact number that its text stands for.
#pragma once

#include "algebra/algebraic_number.hpp"
#include "core/interval.hpp"
#include "core/quantity.hpp"
#include "morphic/measure/constants.hpp"

namespace morphic {

struct ConstantRow : Constant {
  Quantity kind;
  std::optional<Algebraic> number;  ///< It is set if there is a finite closed form.
  bool is_infinite = false;
  std::optional<Interval> attained_by;  ///< The note ends with this factor, after a colon.
  std::string_view method = "measurement";

  /// The row has no value, for this reason.
  explicit ConstantRow(Quantity of, std::string reason = "");
  ConstantRow(Quantity of, const Algebraic& closed_form, std::size_t digits, Status trust);
  static ConstantRow infinite(Quantity of, std::string reason);
  /// The value is weight / total, with a closed form unless its field has a high degree.
  static ConstantRow frequency(const Algebraic& weight, const Algebraic& total, std::size_t digits,
                               Status trust);

  [[nodiscard]] bool is_finite() const { return !value.empty() && !is_infinite; }
};

struct ConstantRows : std::vector<ConstantRow> {
  /// Finds the first row of this kind, or null.
  [[nodiscard]] const ConstantRow* find(Quantity kind) const;
  /// The row replaces the first of its kind, or else is added.
  void set(ConstantRow row);
};

/// Throws LimitError if constants are not given to so many places.
void require_digits(std::size_t digits);

}  // namespace morphic

#include "measures/constant_row.hpp"

#include <algorithm>
#include "core/format.hpp"
#include "morphic/core/error.hpp"

namespace morphic {

ConstantRow::ConstantRow(Quantity of, std::string reason)
    : Constant{.quantity = std::string(to_string(of)), .note = std::move(reason)}, kind(of) {}

ConstantRow::ConstantRow(Quantity of, const Algebraic& closed_form, std::size_t digits, Status trust)
    : Constant{std::string(to_string(of)),
               decimal_expansion(closed_form, digits),
               closed_form.closed_form(),
               format_polynomial(closed_form.minimal_polynomial()),
               trust,
               ""},
      kind(of),
      number(closed_form) {}

ConstantRow ConstantRow::infinite(Quantity of, std::string reason) {
  ConstantRow row(of, std::move(reason));
  row.value = row.exact = "inf";
  row.status = Status::proved;
  row.is_infinite = true;
  return row;
}

ConstantRow ConstantRow::frequency(const Algebraic& weight, const Algebraic& total, std::size_t digits,
                                   Status trust) {
  // Beyond this degree, closed forms fill pages and take minutes.
  constexpr std::size_t largest_printed_degree = 12;
  if (total.field_degree() <= largest_printed_degree)
    return {Quantity::frequency, weight / total, digits, trust};
  ConstantRow row(Quantity::frequency);
  row.value = place_point(scaled_quotient(weight, total, digits), digits);
  row.status = trust;
  return row;
}

const ConstantRow* ConstantRows::find(Quantity kind) const {
  const auto found = std::ranges::find(*this, kind, &ConstantRow::kind);
  return found == end() ? nullptr : &*found;
}

void ConstantRows::set(ConstantRow row) {
  const auto found = std::ranges::find(*this, row.kind, &ConstantRow::kind);
  if (found == end()) return push_back(std::move(row));
  *found = std::move(row);
}

void require_digits(std::size_t digits) {
  constexpr std::size_t max_digits = 10'000;
  if (digits > max_digits)
    throw LimitError(
        fmt::format("constants are given to at most {} decimal places", format_count(max_digits)));
}

}  // namespace morphic

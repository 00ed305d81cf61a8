// The limits of p(n)/n and the critical exponents are proved by docs/methods.md, "The formula".
#include "measures/constants_search.hpp"

#include "core/format.hpp"
#include "finite_words/spelling.hpp"

namespace morphic {
namespace {

/// Bounds that do not meet are closed in on this far.
constexpr std::size_t most_bounded_digits = 200;

std::string describe_factor(const MorphicWord& word, const bispecial::Exponents::Factor& factor,
                            const Budget& budget) {
  const auto& [period, length, position] = factor;
  const TextPtr text = word.prefix(position + length + 1, budget);
  if (text->common_prefix(position, position + period, length) != length - period)
    throw std::logic_error("a repetition is not where the formula puts it; please report this word");
  return fmt::format("attained by the factor of length {} and period {}, as at position {}: {}", length,
                     period, position, FactorSpeller(text, Spelling::abbreviated, budget)(position, length));
}

ConstantRow critical_exponent_row(const MorphicWord& word, const bispecial::Exponents& exponents,
                                  std::size_t digits, const Budget& budget) {
  if (exponents.at_least == exponents.at_most) {
    ConstantRow row(Quantity::critical_exponent, exponents.at_least, digits, Status::proved);
    row.note = exponents.attained ? describe_factor(word, *exponents.attained, budget)
                                  : "not attained: ever longer factors approach it";
    if (const auto& factor = exponents.attained)
      row.attained_by = {factor->position, factor->position + factor->length};
    return row;
  }
  ConstantRow row(Quantity::critical_exponent,
                  "no closed form is proved, since a very long factor may yet pass the asymptotic exponent");
  row.value = common_digits(exponents.at_least, exponents.at_most, std::min(digits, most_bounded_digits));
  row.status = Status::proved;
  return row;
}

}  // namespace

ConstantRows prove_limits(const MorphicWord& word, std::size_t digits, Effort effort, const Budget& budget,
                          ConstantsSearch& result) {
  ConstantRows rows;
  const auto attempt = [&](std::span<const Quantity> quantities, const std::function<void()>& prove) {
    try {
      prove();
    } catch (const LimitError& reason) {
      for (const Quantity quantity : quantities)
        rows.set(ConstantRow(quantity, std::string("not proved, since ") + reason.what()));
    }
  };
  attempt(limit_quantities, [&] {
    result.theorem = std::make_shared<bispecial::Theorem>(word, formula_steps(effort), budget);
  });
  if (!result.theorem) return rows;
  attempt(std::span(limit_quantities).first(2), [&] {
    const auto [limsup, liminf] = result.theorem->complexity_limits();
    rows.set({Quantity::complexity_limsup, limsup, digits, Status::proved});
    rows.set({Quantity::complexity_liminf, liminf, digits, Status::proved});
  });
  attempt(std::span(limit_quantities).last(2), [&] {
    const bispecial::Exponents exponents =
        result.theorem->exponents(std::min(digits, most_bounded_digits) + 5);
    rows.set(critical_exponent_row(word, exponents, digits, budget));
    rows.set({Quantity::asymptotic_exponent, exponents.asymptotic, digits, Status::proved});
  });
  for (ConstantRow& row : rows) row.method = "formula";
  return rows;
}

}  // namespace morphic

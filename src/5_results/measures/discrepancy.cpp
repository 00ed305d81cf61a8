#include "morphic/measure/discrepancy.hpp"

#include "algebra/quadratic_number.hpp"
#include "core/budget_scope.hpp"
#include "discrepancy/enclosed_extreme.hpp"
#include "discrepancy/periodic_extreme.hpp"
#include "discrepancy/prefix_families.hpp"
#include "measures/constant_row.hpp"
#include "morphic/core/error.hpp"

namespace morphic {
namespace {

/// A first violation, or a place where an extreme is attained, is sought among 10^this letters.
constexpr std::size_t furthest_digits = 10'000;

Constant exact_constant(std::string quantity, const Algebraic& value, std::size_t digits) {
  const bool is_negative = value.sign() < 0;
  const std::string form = value.closed_form();
  const std::size_t end = std::min(form.find(" where"), form.size());
  // A spreadsheet would take -sqrt(2) for a formula of its own, so it gets brackets.
  const bool needs_brackets = form.starts_with('-') && !value.is_rational();
  return {std::move(quantity),
          (is_negative ? "-" : "") + decimal_expansion(is_negative ? Algebraic() - value : value, digits),
          needs_brackets ? fmt::format("({}){}", form.substr(0, end), form.substr(end)) : form,
          format_polynomial(value.minimal_polynomial()),
          Status::proved,
          ""};
}

std::string signed_common_digits(const Algebraic& low, const Algebraic& high, std::size_t digits) {
  if (low.sign() >= 0) return common_digits(low, high, digits);
  const std::string magnitude =
      high.sign() < 0 ? common_digits(Algebraic() - high, Algebraic() - low, digits) : "";
  return magnitude.empty() ? "" : "-" + magnitude;
}

class Discrepancy {
 public:
  Discrepancy(const MorphicWord& word, const Word& factor, const DiscrepancyOptions& options)
      : weights_(word, factor, options.budget),
        unbounded_(unbounded_sides(weights_)),
        shift_(1 - options.offset),
        digits_(options.digits) {}

  [[nodiscard]] Constant ratio() const { return exact_constant("ratio", weights_.ratio(), digits_); }

  Constant row(PrefixSide side) {
    const std::string quantity =
        fmt::format("{}_{}", side.ends_in_mark ? "position" : "count", side.sign > 0 ? "sup" : "inf");
    Extreme& extreme = extreme_of(side);
    if (extreme.kind == Extreme::Kind::unknown)
      return {.quantity = quantity,
              .note =
                  "not determined: the extreme prefixes were not proved periodic, and the weights of the "
                  "blocks do not converge"};
    if (extreme.kind == Extreme::Kind::infinite) {
      const std::string value = side.sign > 0 ? "inf" : "-inf";
      return {quantity, value, value, "", Status::proved, "unbounded, and so not attained"};
    }
    const auto figure = [&](const Algebraic& weight) {
      return side.ends_in_mark ? weight + shift_ : weight / weights_.ratio();
    };
    Constant found{.quantity = quantity, .status = Status::proved};
    if (extreme.kind == Extreme::Kind::exact) {
      found = exact_constant(quantity, figure(extreme.low), digits_);
    } else {
      found.value = signed_common_digits(figure(extreme.low), figure(extreme.high), digits_);
    }
    found.note = attainment(side, extreme);
    if (extreme.kind == Extreme::Kind::enclosed &&
        (found.value.empty() || (digits_ > 0 && found.value.size() <= found.value.find('.') + digits_))) {
      const Integer nearest = (figure(extreme.high)).scaled_floor(digits_);
      found.note += fmt::format(
          "; it lies within 10^-{} of {}, on a side that is not known", digits_ + guard_digits - 1,
          exact_constant("", Algebraic(Fraction{nearest, power_of_ten(digits_)}), digits_).value);
    }
    return found;
  }

  /// Each bound comes with the sign of its side.
  Constant first_violation(const std::vector<std::pair<int, Algebraic>>& bounds) {
    std::optional<Tally> first;
    std::optional<Integer> undecided_from;  // A bound holds for so many letters, and may fail later.
    bool must_fail = false;
    for (const auto& [sign, bound] : bounds) {
      const PrefixSide side{sign, true};
      const std::optional<bool> fails = is_reached(side, bound - shift_);
      if (fails == false) continue;
      // A search for the other side's violation need go no further than the one that is known.
      const std::size_t digits = first ? decimal(first->letters).size() : fails ? furthest_digits : 1000;
      Integer searched;
      const std::optional<Tally> found = first_reaching(weights_, side, bound - shift_, digits, searched);
      if (found && (!first || found->letters < first->letters)) first = found;
      if (!found) undecided_from = std::min(undecided_from.value_or(searched), searched);
      must_fail = must_fail || fails.has_value();
    }
    Constant row{.quantity = "first_violation", .status = Status::proved};
    if (first && first->letters <= undecided_from.value_or(first->letters)) {
      row.value = row.exact = decimal(first->marks);
      row.note =
          "there n*r - position(n) is " + exact_constant("", weights_.weight(*first) + shift_, 20).value;
    } else if (!undecided_from) {
      row.value = row.exact = "none";
    } else {
      row.status = Status::observed;
      row.note = fmt::format("{} within the first {} letters, which is the limit",
                             must_fail ? "the bounds fail, but not" : "not decided; the bounds hold",
                             format_count(*undecided_from));
    }
    return row;
  }

 private:
  static constexpr std::size_t guard_digits = 15;

  Extreme& extreme_of(PrefixSide side) {
    const auto [place, is_new] = extremes_.try_emplace({side.sign, side.ends_in_mark});
    Extreme& extreme = place->second;
    if (!is_new) return extreme;
    if (unbounded_.goes(side.sign)) extreme.kind = Extreme::Kind::infinite;
    for (const std::size_t levels : {48U, 200U, 800U, 3200U}) {
      // The last try is for expanding eigenvalues of nearly one modulus, where no enclosure is to be had.
      const bool is_worth_it =
          levels <= 800 || (!weights_.is_contracting() && weights_.form().rules.size() <= 64);
      if (is_worth_it && extreme.kind == Extreme::Kind::unknown)
        extreme = periodic_extreme(weights_, side, levels);
    }
    if (extreme.kind == Extreme::Kind::unknown)
      extreme = enclosed_extreme(weights_, side, digits_ + guard_digits);
    return extreme;
  }

  std::string attainment(PrefixSide side, const Extreme& extreme) {
    if (!extreme.is_attained) return "whether it is attained is not decided";
    if (!*extreme.is_attained) return "not attained";
    Integer searched;
    const std::optional<Tally> first = first_reaching(weights_, side, extreme.low, furthest_digits, searched);
    return first ? fmt::format("attained, first at n = {}", side.ends_in_mark ? first->marks : first->letters)
                 : "attained";
  }

  /// Tells whether some prefix reaches this weight. An enclosure is narrowed until it leaves the weight out.
  std::optional<bool> is_reached(PrefixSide side, const Algebraic& weight) {
    constexpr std::size_t most_digits = 2000;
    Extreme extreme = extreme_of(side);
    for (std::size_t digits = 4 * (digits_ + guard_digits);
         extreme.kind == Extreme::Kind::enclosed && extreme.low <= weight && weight <= extreme.high;
         digits *= 4) {
      if (digits > 4 * most_digits) return std::nullopt;
      extreme = enclosed_extreme(weights_, side, digits);
    }
    if (extreme.kind == Extreme::Kind::unknown) return std::nullopt;
    if (extreme.kind == Extreme::Kind::infinite) return true;
    if (extreme.kind == Extreme::Kind::exact && weight == extreme.low) return extreme.is_attained;
    return (weight < extreme.low) == (side.sign > 0);
  }

  PrefixWeights weights_;
  Trend unbounded_;
  Algebraic shift_;  ///< The prefix up to the n-th mark has the weight n·r - position(n), less this.
  std::size_t digits_;
  std::map<std::pair<int, bool>, Extreme> extremes_;
};

}  // namespace

std::vector<Constant> find_discrepancy(const MorphicWord& word, const Word& factor,
                                       const DiscrepancyOptions& options) {
  const BudgetScope scope(options.budget);
  require_digits(options.digits);
  std::vector<std::pair<int, Algebraic>> bounds;
  if (!options.above.empty()) bounds.emplace_back(-1, parse_quadratic({options.above, ""}));
  if (!options.below.empty()) bounds.emplace_back(1, parse_quadratic({options.below, ""}));
  // The two bounds may lie in different fields, but can still be compared.
  if (bounds.size() == 2 && bounds[0].second >= bounds[1].second)
    throw InputError("no number lies above the one bound and below the other; were they swapped?");
  Discrepancy discrepancy(word, factor, options);
  std::vector<Constant> rows{discrepancy.ratio()};
  for (const bool of_positions : {true, false}) {
    for (const int sign : {-1, 1}) rows.push_back(discrepancy.row({sign, of_positions}));
  }
  if (!bounds.empty()) rows.push_back(discrepancy.first_violation(bounds));
  return rows;
}

}  // namespace morphic

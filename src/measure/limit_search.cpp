#include "measure/limit_search.hpp"

#include <algorithm>
#include <cmath>

#include "core/format.hpp"

namespace morphic {
namespace {

/// A limit, as far as the measurements have pinned it down.
struct Limit {
  std::optional<Estimate> estimate;
  std::optional<Algebraic> exact;

  [[nodiscard]] int places() const { return estimate ? estimate->places : 0; }
};

Constant to_constant(std::string quantity, const Limit& limit, std::size_t digits,
                     const std::optional<Scales>& scales) {
  if (limit.exact) return exact_constant(std::move(quantity), *limit.exact, digits, Status::identified);
  Constant constant{std::move(quantity),
                    "",
                    "",
                    "",
                    Status::observed,
                    "too short a prefix could be certified to estimate it"};
  if (!limit.estimate || !scales) return constant;
  const auto& [value, places] = *limit.estimate;
  std::size_t shown = 0;
  if (places > 0) {  // keep the digits on which both ends of the error interval agree
    const Integer scaled =
        value.numerator * power_of_ten(static_cast<std::size_t>(places)) / value.denominator;
    Integer low = scaled - 1;
    Integer high = scaled + 1;
    for (shown = static_cast<std::size_t>(places); shown > 0 && (low != high || shown > digits); --shown) {
      low /= 10;
      high /= 10;
    }
    // A bare integer part would be read as the whole value.
    if (low == high && (shown > 0 || digits == 0)) constant.value = place_point(low, shown);
  }
  const std::string reach = format_count(scales->windows.back().to);
  if (constant.value.empty()) {
    constant.note = fmt::format("no digit is settled by n = {}, where the running estimate is {}", reach,
                                decimal_expansion(Algebraic(value), 4));
  } else {
    constant.note = fmt::format("no closed form found; the scales up to n = {} agree to {} decimal places",
                                reach, places);
  }
  return constant;
}

/// Measures ever longer prefixes until the limits are identified or known to enough digits.
class LimitSearch {
 public:
  LimitSearch(const MorphicWord& word, const Growth& growth, bool with_complexity, bool with_exponents)
      : word_(&word),
        growth_(&growth),
        with_complexity_(with_complexity),
        with_exponents_(with_exponents),
        cycle_digits_(std::log10(std::max(growth.rate.to_double(), 1.1)) * word.power()) {}

  void run(std::size_t digits, Effort effort, const MeasureOptions& options, ConstantsSearch& result) {
    // Each window has to span several rounds of the substitution.
    auto scale = static_cast<std::size_t>(std::clamp(40 * cycle_digits_, 62.0, 300.0));
    const bool explodes = !with_exponents_ || growth_->superlinear;
    std::uint64_t work_limit = effort == Effort::quick ? 40'000 : 1'000'000;
    if (explodes) work_limit = effort == Effort::quick ? 20'000 : 200'000;
    for (;; scale *= 2) {
      const Integer aim = power_of_ten(scale);
      Sample longer = take_affordable_sample(*word_, aim, work_limit, options);
      if (result.sample && longer.provenance.certified_length <= result.sample->provenance.certified_length)
        return;
      const Sample& sample = result.sample.emplace(std::move(longer));
      result.scales = measure_scales(sample, with_exponents_, options.budget);
      if (!result.scales) return;
      update(*result.scales);

      int least_places = INT_MAX;
      for (const Limit* limit : wanted()) {
        if (!limit->exact) least_places = std::min(least_places, limit->places());
      }
      // The next round has twice the steps, each on a grammar twice as deep.
      const double next_cost = 4 * static_cast<double>(sample.work * scale) * word_->power() / cycle_digits_;
      const bool lacks_digits = least_places < static_cast<int>(digits) + 2;
      const double affordable = effort == Effort::quick ? 8e6 : (lacks_digits ? 4e9 : 1e8);
      const bool may_identify = least_places < static_cast<int>(40 * (growth_->rate.field_degree() + 1));
      if (sample.provenance.certified_length < aim || next_cost > affordable ||
          !(lacks_digits || may_identify))
        return;
    }
  }

  Limit limsup;
  Limit liminf;
  Limit asymptotic_exponent;
  Limit exponent;

 private:
  std::vector<const Limit*> wanted() {
    std::vector<const Limit*> limits;
    if (with_complexity_) limits.insert(limits.end(), {&limsup, &liminf});
    if (with_exponents_) limits.push_back(&asymptotic_exponent);
    return limits;
  }

  template <class Value>
  [[nodiscard]] Limit limit_of(const Scales& scales, Value value) const {
    const Estimate estimate = estimate_limit(
        scales, {value(scales.windows[2]), value(scales.windows[3]), value(scales.windows[4])});
    return {estimate,
            identify(estimate.value, static_cast<std::size_t>(std::max(estimate.places, 0)), growth_->rate)};
  }

  void update(const Scales& scales) {
    limsup = limit_of(scales, [](const ScaleWindow& window) { return window.highest_ratio; });
    liminf = limit_of(scales, [](const ScaleWindow& window) { return window.lowest_ratio; });
    // A complexity that has stayed on one line through many rounds of the substitution tends to that line's
    // slope.
    const ComplexityPiece& piece = scales.last_piece;
    const bool straight = piece.from <= scales.windows[2].from &&
                          log10_of(piece.to) - log10_of(piece.from + 1) > std::max(2.0, 4 * cycle_digits_);
    if (straight && !growth_->superlinear) limsup.exact = liminf.exact = Algebraic(piece.slope);
    // Under a coding, a ratio that grows like log log n would pass for one that has a few settled digits.
    for (Limit* limit : {&limsup, &liminf}) {
      if (growth_->superlinear && limit->estimate && limit->estimate->places < 6) limit->estimate->places = 0;
    }

    const auto has_exponent = [](const ScaleWindow& window) { return window.highest_exponent.has_value(); };
    if (!scales.highest_run || !std::all_of(scales.windows.begin() + 2, scales.windows.end(), has_exponent))
      return;
    asymptotic_exponent = limit_of(
        scales, [](const ScaleWindow& window) { return window.highest_exponent.value_or(Fraction{}); });
    exponent = asymptotic_exponent;
    // The supremum is the limit, unless some factor stands clearly above that.
    const Algebraic attained(Fraction{scales.highest_run->length, scales.highest_run->period});
    const Estimate limit = asymptotic_exponent.estimate.value_or(Estimate{});
    const Algebraic error(Fraction{1, power_of_ten(static_cast<std::size_t>(std::max(limit.places, 0)))});
    if (limit.places > 0 && attained > asymptotic_exponent.exact.value_or(Algebraic(limit.value) + error))
      exponent.exact = attained;
  }

  const MorphicWord* word_;
  const Growth* growth_;
  bool with_complexity_;
  bool with_exponents_;
  double cycle_digits_;  ///< Decimal digits that lengths gain in one round of the morphism's power.
};

}  // namespace

std::array<Constant, 4> measure_limits(const MorphicWord& word, std::size_t digits, Effort effort,
                                       bool with_complexity, bool with_exponents,
                                       const MeasureOptions& options, ConstantsSearch& result) {
  LimitSearch search(word, *result.growth, with_complexity, with_exponents);
  search.run(digits, effort, options, result);
  return {to_constant("complexity_limsup", search.limsup, digits, result.scales),
          to_constant("complexity_liminf", search.liminf, digits, result.scales),
          to_constant("critical_exponent", search.exponent, digits, result.scales),
          to_constant("asymptotic_critical_exponent", search.asymptotic_exponent, digits, result.scales)};
}

}  // namespace morphic

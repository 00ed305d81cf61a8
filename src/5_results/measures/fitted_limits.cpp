// Limits that are not proved are fitted to ever longer prefixes (docs/methods.md, "Fitted limits").
#include "measures/constants_search.hpp"

#include <algorithm>
#include <cmath>

#include "core/format.hpp"
#include "morphic_words/convergence_rate.hpp"

namespace morphic {
namespace {

/// Ranges of more digits take many minutes to measure.
constexpr double longest_first_range = 1000;

/// A limit, as far as the measurements have pinned it down.
struct Limit {
  int places = 0;  ///< Nothing is trusted unless this is positive.
  Algebraic low{};
  Algebraic high{};
  std::optional<Algebraic> exact{};
  std::string doubt = "no closed form found";

  /// The digits on which both ends of the interval agree.
  [[nodiscard]] std::string settled_digits(std::size_t digits) const {
    return places <= 0 ? "" : common_digits(low, high, std::min(digits, static_cast<std::size_t>(places)));
  }
};

class LimitSearch {
 public:
  LimitSearch(const MorphicWord& word, bool with_complexity, bool with_exponents, ConstantsSearch& result)
      : word_(&word),
        result_(&result),
        rate_(analyze_growth(word).rate),
        convergence_(convergence_of(word)),
        with_complexity_(with_complexity),
        with_exponents_(with_exponents) {}

  void run(std::size_t digits, Effort effort, const MeasureOptions& options) {
    const bool quick = effort == Effort::quick;
    const bool hopeless = !convergence_.obstacle.empty() || convergence_.least_range() > longest_first_range;
    double range = std::clamp(40 * convergence_.level * word_->power(), 62.0, 300.0);
    if (!hopeless && !quick) range = std::max(range, convergence_.least_range() + 6);
    for (auto scale = static_cast<std::size_t>(range);; scale *= 2) {
      const std::optional<double> next_cost = measure(scale, hopeless ? Effort::quick : effort, options);
      if (!result_->scales || hopeless) return;
      if (range_suffices()) update(*result_->scales);

      const int places = least_places();
      const bool lacks_digits = places < static_cast<int>(digits) + 2;
      const double affordable = quick ? 8e6 : (lacks_digits ? 4e9 : 1e8);
      const bool may_identify = places < static_cast<int>(40 * (rate_.field_degree() + 1));
      if (!next_cost || *next_cost > affordable || !(lacks_digits || may_identify)) return;
    }
  }

  [[nodiscard]] std::array<ConstantRow, 4> rows(std::size_t digits) const {
    std::array rows{row(Quantity::complexity_limsup, limsup_, digits),
                    row(Quantity::complexity_liminf, liminf_, digits),
                    row(Quantity::critical_exponent, exponent_, digits),
                    row(Quantity::asymptotic_exponent, asymptotic_exponent_, digits)};
    if (const auto& scales = result_->scales; scales && scales->highest_power && rows[2].value.empty()) {
      const Algebraic seen(Fraction{scales->highest_power->length, scales->highest_power->period});
      rows[2].note += "; it is at least " + decimal_expansion(seen, 6);
    }
    return rows;
  }

 private:
  /// Sets the scales, up to 10^scale if it can. Then it returns what twice that many digits would cost.
  std::optional<double> measure(std::size_t scale, Effort effort, const MeasureOptions& options) {
    const Integer aim = power_of_ten(scale);
    if (!unbounded_powers(*word_, options.budget).empty() && convergence_.obstacle.empty()) {
      if (const auto derived = take_formula(*word_, aim, options, effort)) {
        result_->scales = scales_of(complexity_of(*derived, aim));
        return 0;  // its own steps end it
      }
      if (result_->scales) return std::nullopt;
    }
    Sample longer = take_sample(*word_, aim, options, effort);
    if (result_->sample && longer.provenance.certified_length <= result_->sample->provenance.certified_length)
      return std::nullopt;
    result_->scales = measure_scales(longer, with_exponents_, options.budget);
    const Sample& sample = result_->sample.emplace(std::move(longer));
    if (sample.provenance.certified_length < aim) return std::nullopt;
    // The next round has twice the steps, each on a grammar twice as deep.
    return 4 * static_cast<double>(sample.work * scale) / std::max(convergence_.level, 0.04);
  }

  [[nodiscard]] bool range_suffices() const {
    return log10_of(result_->scales->windows.back().to) >= convergence_.least_range();
  }

  [[nodiscard]] int least_places() const {
    int places = INT_MAX;
    const auto want = [&](const Limit& limit) {
      places = limit.exact ? places : std::min(places, limit.places);
    };
    if (with_complexity_) std::ranges::for_each(std::array{limsup_, liminf_}, want);
    if (with_exponents_) std::ranges::for_each(std::array{asymptotic_exponent_, exponent_}, want);
    return places;
  }

  [[nodiscard]] ConstantRow row(Quantity quantity, const Limit& limit, std::size_t digits) const {
    const std::string reach = result_->scales ? format_count(result_->scales->windows.back().to) : "";
    if (limit.exact) {
      ConstantRow fitted(quantity, *limit.exact, digits, Status::observed);
      fitted.note = fmt::format(
          "the closed form is only fitted to the lengths up to {}, and longer ones may change the limit",
          reach);
      return fitted;
    }
    ConstantRow constant(quantity);
    constant.value = limit.settled_digits(digits);
    if (!convergence_.obstacle.empty()) {
      constant.note = "no estimate is given, since " + convergence_.obstacle;
    } else if (result_->stopped && constant.value.empty()) {
      constant.note = "the measuring was stopped before it gave a digit";
    } else if (!result_->scales) {
      constant.note = "too short a prefix could be certified to estimate it";
    } else if (!range_suffices()) {
      constant.note =
          fmt::format("lengths up to {} were measured, and these rules may not settle before 10^{:.0f}",
                      reach, std::ceil(convergence_.least_range()));
    } else if (constant.value.empty()) {
      constant.note = "no digit is settled by n = " + reach;
    } else {
      constant.note = fmt::format(
          "{}; the scales up to n = {} agree to {} decimal places, but longer ones may change the limit",
          limit.doubt, reach, limit.places);
    }
    return constant;
  }

  template <class Value>
  [[nodiscard]] Limit limit_of(const Scales& scales, Value value) const {
    auto [estimate, places] = estimate_limit(
        scales, {value(scales.windows[2]), value(scales.windows[3]), value(scales.windows[4])});
    // A slower family may lie hidden under one that has settled, but by no more than the eigenvalues allow.
    const double hidden =
        convergence_.speed * (log10_of(scales.windows[4].from) - convergence_.transient / 2);
    places = std::min(places, static_cast<int>(hidden) - 2);
    if (places <= 0) return {};
    const Algebraic error(Fraction{1, power_of_ten(static_cast<std::size_t>(places))});
    return {places, Algebraic(estimate) - error, Algebraic(estimate) + error,
            identify(estimate, static_cast<std::size_t>(places), rate_)};
  }

  void update(const Scales& scales) {
    limsup_ = limit_of(scales, [](const ScaleWindow& window) { return window.highest_ratio; });
    liminf_ = limit_of(scales, [](const ScaleWindow& window) { return window.lowest_ratio; });
    const auto has_exponent = [](const ScaleWindow& window) { return window.highest_exponent.has_value(); };
    if (!scales.highest_power || !std::all_of(scales.windows.begin() + 2, scales.windows.end(), has_exponent))
      return;
    asymptotic_exponent_ =
        limit_of(scales, [](const ScaleWindow& window) { return *window.highest_exponent; });
    exponent_ = supremum(asymptotic_exponent_,
                         Algebraic(Fraction{scales.highest_power->length, scales.highest_power->period}));
  }

  /// The critical exponent, from the limit of the exponents and the highest one seen.
  [[nodiscard]] Limit supremum(Limit limit, const Algebraic& attained) const {
    if (limit.places <= 0) return limit;
    if (attained > limit.high) {
      limit.exact = attained;
      return limit;
    }
    limit.low = std::max(attained, limit.exact.value_or(limit.low));
    // Along a family, length - limit·period may rise for ever unless the other eigenvalues contract.
    if (limit.exact && (attained > *limit.exact || !convergence_.contracting)) {
      limit.exact.reset();
      limit.doubt = "a longer factor may yet pass the limit of the exponents";
    }
    return limit;
  }

  const MorphicWord* word_;
  ConstantsSearch* result_;
  Algebraic rate_;
  Convergence convergence_;
  bool with_complexity_;
  bool with_exponents_;
  Limit limsup_;
  Limit liminf_;
  Limit asymptotic_exponent_;
  Limit exponent_;
};

}  // namespace

void measure_limits(const MorphicWord& word, std::size_t digits, Effort effort, bool with_complexity,
                    bool with_exponents, const MeasureOptions& options, ConstantsSearch& result) {
  LimitSearch search(word, with_complexity, with_exponents, result);
  try {
    search.run(digits, effort, options);
  } catch (const LimitError& error) {
    result.stopped = error.what();
  }
  for (ConstantRow& row : search.rows(digits)) result.constants.set(std::move(row));
}

}  // namespace morphic

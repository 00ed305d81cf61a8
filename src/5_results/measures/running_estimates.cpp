#include "measures/running_estimates.hpp"

#include <algorithm>
#include <cmath>

#include "core/format.hpp"

namespace morphic {
namespace {

Fraction exponent_of(const PeriodicFactor& run) { return {run.length, run.period}; }

std::optional<PeriodicFactor> highest_of(const std::vector<PeriodicFactor>& runs) {
  const auto best = std::ranges::max_element(
      runs, [](const PeriodicFactor& a, const PeriodicFactor& b) { return exponent_of(a) < exponent_of(b); });
  return best == runs.end() ? std::nullopt : std::optional(*best);
}

/// Lower exponents cost more to search for, so the threshold 1 + 2^-k drops only until `enough` is content.
template <class Predicate>
std::vector<PeriodicFactor> runs_down_to(const Sample& sample, const Integer& max_period, Predicate enough) {
  constexpr int finest = 1 << 10;
  std::vector<PeriodicFactor> runs;
  for (int denominator = 1; denominator <= finest && !enough(runs); denominator *= 2) {
    runs = longest_of_each_period(sample, max_period, {denominator + 1, denominator});
  }
  return runs;
}

/// About top^(i/5), as a power of ten where there is room.
Integer window_edge(const Integer& top, std::size_t i) {
  const double digits = log10_of(top) * static_cast<double>(i) / 5;
  if (i == 5) return top;
  return log10_of(top) >= 10 ? power_of_ten(static_cast<std::size_t>(std::lround(digits)))
                             : Integer(std::lround(std::pow(10, digits)));
}

}  // namespace

double agreement(const Fraction& a, const Fraction& b) {
  const Integer difference = abs(a.numerator * b.denominator - b.numerator * a.denominator);
  return difference == 0 ? HUGE_VAL : log10_of(a.denominator * b.denominator) - log10_of(difference);
}

std::optional<PeriodicFactor> highest_power(const Sample& sample) {
  return highest_of(runs_down_to(sample, sample.source->size(),
                                 [](const std::vector<PeriodicFactor>& runs) { return !runs.empty(); }));
}

std::optional<Scales> measure_scales(const Sample& sample, bool with_exponents, const Budget& budget) {
  const Integer certified = sample.provenance.certified_length.value_or(0);
  Integer top = certified - 1;
  if (top < 100) return std::nullopt;
  std::vector<PeriodicFactor> runs;
  if (with_exponents) {
    runs = runs_down_to(sample, certified / 4, [&](const std::vector<PeriodicFactor>& found) {
      return std::ranges::all_of(std::array{2U, 3U, 4U}, [&](std::size_t i) {
        const Integer from = window_edge(certified / 4, i);
        const Integer to = window_edge(certified / 4, i + 1);
        return std::ranges::any_of(
            found, [&](const PeriodicFactor& run) { return run.period >= from && run.period <= to; });
      });
    });
    // Keep to periods whose longest factors are certain to be whole.
    const std::optional<PeriodicFactor> highest = highest_of(runs);
    top = certified / (highest ? 2 * (highest->length / highest->period + 1) : 4);
    if (top < 100) return std::nullopt;
    if (top > 10'000'000'000) top = power_of_ten(decimal(top).size() - 1);
  }
  return scales_of(complexity_of(sample, top, budget), runs);
}

Scales scales_of(const ComplexityTable& table, const std::vector<PeriodicFactor>& runs) {
  const Integer& top = table.last();
  Scales scales;
  scales.highest_power = highest_of(runs);
  for (std::size_t i = 0; i < scales.windows.size(); ++i) {
    ScaleWindow& window = scales.windows[i];
    window.from = window_edge(top, i);
    window.to = window_edge(top, i + 1);
    window.highest_ratio = window.lowest_ratio = {table.row(window.to).complexity, window.to};
    // On a linear piece the ratio is monotone, so its extremes lie at the corners.
    table.for_each_piece(window.from, window.to, [&](const ComplexityPiece& piece) {
      const Fraction ratio{piece.complexity, piece.from};
      window.highest_ratio = std::max(window.highest_ratio, ratio);
      window.lowest_ratio = std::min(window.lowest_ratio, ratio);
    });
    for (const PeriodicFactor& run : runs) {
      if (run.period < window.from || run.period > window.to) continue;
      window.highest_exponent = std::max(window.highest_exponent.value_or(Fraction{}), exponent_of(run));
    }
  }
  return scales;
}

Estimate estimate_limit(const Scales& scales, const std::array<Fraction, 3>& values) {
  // With geometric convergence, the gap between the last two windows exceeds the error of the last. In case
  // of luck, believe no more than the previous gap predicts, nor more digits than the lengths there have.
  constexpr double safety_margin = 2;
  const double places = std::min({agreement(values[1], values[2]), 1.5 * agreement(values[0], values[1]) + 1,
                                  log10_of(scales.windows[3].from)});
  return {values[2], static_cast<int>(std::floor(places + 1e-9 - safety_margin))};
}

}  // namespace morphic

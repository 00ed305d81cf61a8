#include "bispecial_factors/weight_bounds.hpp"

#include <algorithm>

#include "core/format.hpp"
#include "morphic/core/error.hpp"

namespace morphic::bispecial {
namespace {

/// The letters other than 0 weigh this many units together.
constexpr std::uint64_t units = 1U << 16U;

/// A level has its total weight: one term before the rounds settle, and then the first terms of a sequence.
using Totals = std::map<std::size_t, Terms>;

/// Takes the extremes of the first terms, and widens them until they are proved for all.
std::pair<std::uint64_t, std::uint64_t> bounds_on(const std::function<Integer(std::size_t level)>& quantity,
                                                  const Totals& levels, const Rounds& rounds,
                                                  StepLimit& steps) {
  std::uint64_t least = UINT64_MAX;
  std::uint64_t most = 0;
  for (const auto& [k, totals] : levels) {
    const Terms values = totals.size() == 1 ? Terms{quantity(k)} : rounds.terms_from(k, quantity);
    for (std::size_t m = 0; m < values.size(); ++m) {
      const std::uint64_t share =
          std::min<std::uint64_t>(saturate(values[m] * units / totals[m]), UINT64_MAX / 2);
      least = std::min(least, share - share / 32);
      most = std::max(most, share + share / 32 + 1);
    }
    if (totals.size() == 1) continue;
    while (least > 0 && rounds.below_from({units, least}, totals, values, steps) != 0U) least /= 2;
    while (most < units * units && rounds.below_from({most, units}, values, totals, steps) != 0U) most *= 2;
  }
  if (most >= units * units) throw LimitError("its return words differ too much in length");
  return {least, most};
}

}  // namespace

WeightBounds weight_bounds_of(SAdicRepresentation& s_adic, const Rounds& rounds, std::size_t place,
                              StepLimit& steps) {
  const auto total = [&](std::size_t k) { return s_adic.total_weight(k); };
  Totals totals;
  for (std::size_t k = place; k < rounds.level(rounds.settled + 1); k += s_adic.cycle()) {
    totals[k] = k < rounds.level(rounds.settled) ? Terms{total(k)} : rounds.terms_from(k, total);
    if (place < rounds.start) break;
  }
  const auto overhang = [&](std::size_t k) { return s_adic.overhang(k); };
  WeightBounds bounds{{}, {}, bounds_on(overhang, totals, rounds, steps).second};
  for (std::size_t letter = 0; letter < s_adic.letters(place); ++letter) {
    const auto weight = [&](std::size_t k) { return s_adic.weights(k)[letter]; };
    const auto [least, most] = bounds_on(weight, totals, rounds, steps);
    bounds.least.push_back(std::min(least, units));
    bounds.most.push_back(most);
  }
  return bounds;
}

}  // namespace morphic::bispecial

#include "bispecial_factors/weight_bounds.hpp"

#include <algorithm>
#include <numeric>

#include "core/format.hpp"
#include "morphic/core/error.hpp"

namespace morphic::bispecial {
namespace {

/// The letters other than 0 weigh this many units together.
constexpr std::uint64_t units = 1U << 16U;

class BoundProver {
 public:
  using Quantity = std::function<Integer(std::size_t level)>;

  BoundProver(SAdicRepresentation& s_adic, const Rounds& rounds, std::size_t place, StepLimit& steps)
      : rounds_(&rounds), steps_(&steps) {
    const Quantity total = [&](std::size_t k) {
      return std::accumulate(s_adic.weights(k).begin() + 1, s_adic.weights(k).end(), Integer(0));
    };
    for (std::size_t k = place; k < rounds.level(rounds.settled + 1); k += s_adic.cycle()) {
      levels_.emplace_back(k,
                           k < rounds.level(rounds.settled) ? Terms{total(k)} : rounds.terms_from(k, total));
      if (place < rounds.start) break;
    }
  }

  /// Takes the extremes of the first terms, and widens them until they are proved for all.
  std::pair<std::uint64_t, std::uint64_t> bounds(const Quantity& quantity) {
    std::uint64_t least = UINT64_MAX;
    std::uint64_t most = 0;
    for (const auto& [k, totals] : levels_) {
      const Terms values = totals.size() == 1 ? Terms{quantity(k)} : rounds_->terms_from(k, quantity);
      for (std::size_t m = 0; m < values.size(); ++m) {
        const std::uint64_t share =
            std::min<std::uint64_t>(saturate(values[m] * units / totals[m]), UINT64_MAX / 2);
        least = std::min(least, share - share / 32);
        most = std::max(most, share + share / 32 + 1);
      }
      if (totals.size() == 1) continue;
      while (least > 0 && rounds_->below_from({units, least}, totals, values, *steps_) != 0U) least /= 2;
      while (most < units * units && rounds_->below_from({most, units}, values, totals, *steps_) != 0U)
        most *= 2;
    }
    if (most >= units * units) throw LimitError("its return words differ too much in length");
    return {least, most};
  }

 private:
  const Rounds* rounds_;
  StepLimit* steps_;
  /// Each level has its total weight: one term before the rounds settle, and then the first of a sequence.
  std::vector<std::pair<std::size_t, Terms>> levels_;
};

}  // namespace

WeightBounds weight_bounds_of(SAdicRepresentation& s_adic, const Rounds& rounds, std::size_t place,
                              StepLimit& steps) {
  BoundProver prover(s_adic, rounds, place, steps);
  WeightBounds bounds{{}, {}, prover.bounds([&](std::size_t k) { return s_adic.overhang(k); }).second};
  for (std::size_t letter = 0; letter < s_adic.letters(place); ++letter) {
    const auto [least, most] = prover.bounds([&](std::size_t k) { return s_adic.weights(k)[letter]; });
    bounds.least.push_back(std::min(least, units));
    bounds.most.push_back(most);
  }
  return bounds;
}

}  // namespace morphic::bispecial

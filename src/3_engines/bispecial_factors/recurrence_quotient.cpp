#include "bispecial_factors/recurrence_quotient.hpp"

#include <algorithm>

#include "morphic/core/error.hpp"

namespace morphic::bispecial {

// Along the powers of a letter, gap and length are linear, so their quotient is greatest at an end.
Algebraic recurrence_quotient(SAdicRepresentation& s_adic, LongestReturns& returns, Scales& scales) {
  struct ReturnFamily {
    LongReturn origin;
    std::size_t level;
    std::optional<Fraction> ceiling{};
  };
  std::vector<ReturnFamily> families;
  for (std::size_t k = returns.settled_level(); k < returns.settled_level() + scales.levels; ++k) {
    for (const LongReturn& found : returns.at_level(k, false)) families.push_back({found, k});
  }
  // Exact limits are dear, so the families are first sifted by the drifts, ever higher up.
  const std::size_t laps = (steady_level(s_adic, scales) - scales.start) / scales.levels + 1;
  Fraction floor;
  for (int sifted = 0; sifted < 3; ++sifted) {
    for (auto& [found, k, ceiling] : families) {
      k += laps * scales.levels;
      const Integer gap = weigh(*found.gap, s_adic.weights(k));
      const Integer gap_drift = weigh(*found.gap, scales.drift(k).of_letters);
      const Integer length = returns.lengths.length(found.factor, k);
      const Integer drift = returns.lengths.drift(found.factor, k);
      floor = std::max(floor, Fraction{gap - gap_drift, length + drift + 1});
      if (length > drift) ceiling = {gap + gap_drift, length - drift};
    }
    std::erase_if(families,
                  [&](const ReturnFamily& family) { return family.ceiling && *family.ceiling < floor; });
  }
  Algebraic best_gap;
  Algebraic best_length(Integer(1));
  for (const auto& [found, k, ceiling] : families) {
    Algebraic gap = scales.of_counts(k, *found.gap);
    Algebraic length = returns.lengths.scale(found.factor, k);
    if (length.sign() <= 0) throw LimitError("its bispecial factors do not all grow at one speed");
    if (gap * best_length > best_gap * length)
      std::tie(best_gap, best_length) = std::pair(std::move(gap), std::move(length));
  }
  return best_gap / best_length + Algebraic(Integer(1));
}

}  // namespace morphic::bispecial

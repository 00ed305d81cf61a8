#include "bispecial_factors/recurrence_formula.hpp"

#include <algorithm>

namespace morphic::bispecial {

// A factor of n letters with a gap g shows that R(n) - n is at least g - 1.
std::vector<PairRow> recurrence_rows(SAdicRepresentation& s_adic, LongestReturns& returns, Scales& scales,
                                     const Rounds& rounds, StepLimit& steps) {
  BestPairs sporadic(OutdoneBy::earlier_key);
  sporadic.add(1, returns.longest_gap_of_a_letter() - 1);
  const auto record = [&](const LongReturn& found, std::size_t k) {
    std::pair<Integer, Integer> pair{returns.lengths.length(found.factor, k) + 2,
                                     weigh(*found.gap, s_adic.weights(k)) - 1};
    sporadic.add(pair.first, pair.second);
    return pair;
  };
  const std::size_t regular = std::max(returns.settled_level(), rounds.level(rounds.settled));
  for (std::size_t k = 0; k < regular; ++k) {
    for (const LongReturn& found : returns.at_level(k, true)) record(found, k);
  }

  struct GapFamily {
    LongReturn origin;
    std::size_t level;
    LengthSequence terms{1, {}};
    Integer least_length{};
    Integer greatest_value{};
  };
  std::vector<GapFamily> families;
  for (std::size_t k = regular; k < regular + rounds.levels; ++k) {
    for (const LongReturn& found : returns.at_level(k, true)) families.push_back({found, k});
  }
  // A pair that is outdone by more than the drifts of both is outdone in all later rounds too.
  BestPairs certain(OutdoneBy::earlier_key);
  const std::size_t steady = steady_level(s_adic, scales);
  for (std::size_t m = 0;
       m <= rounds.degree() || regular + m * rounds.levels < 2 * steady + 3 * scales.levels; ++m) {
    for (auto& [found, k, terms, least_length, greatest_value] : families) {
      auto [length, value] = record(found, k);
      const Integer length_drift = returns.lengths.drift(found.factor, k) + 2;
      const Integer value_drift = weigh(*found.gap, scales.drift(k).of_letters) + 1;
      certain.add(length + length_drift, value - value_drift);
      least_length = length - length_drift;
      greatest_value = value + value_drift;
      k += rounds.levels;
      if (m > rounds.degree()) continue;
      steps.keep(2);
      terms.lengths.push_back(std::move(length));
      terms.values.push_back(std::move(value));
    }
    std::erase_if(families, [&](const GapFamily& family) {
      return certain.at(family.least_length) > family.greatest_value;
    });
  }
  std::vector<LengthSequence> sequences;
  sequences.reserve(families.size());
  for (GapFamily& family : families) sequences.push_back(std::move(family.terms));
  return pair_rows(std::move(sporadic), std::move(sequences), rounds, steps);
}

}  // namespace morphic::bispecial

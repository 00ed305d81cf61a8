#include "discrepancy/extreme_prefixes.hpp"

namespace morphic {

Ladder<BestPrefixes<Tally>> ladder_of_prefixes(PrefixWeights& weights, PrefixSide side) {
  using Level = BestPrefixes<Tally>;
  const auto is_better = [&weights, side](const Tally& a, const Tally& b) {
    return weights.sign(a - b) == side.sign;
  };
  return {ground_prefixes<Tally>(weights.form(), side, {Tally{1, 0}, Tally{1, 1}}, is_better),
          [&weights, is_better](const Level& below, Level& above) {
            next_prefixes(weights.form(), below, above, is_better);
          },
          [](const Level& level) { return 2 * bytes_of(level.blocks); }, weights.budget()};
}

std::optional<Tally> first_reaching(PrefixWeights& weights, PrefixSide side, const Algebraic& bound,
                                    std::size_t digits, Integer& searched) {
  constexpr std::size_t most_levels = 100'000;
  const NormalForm& form = weights.form();
  Ladder<BestPrefixes<Tally>> ladder = ladder_of_prefixes(weights, side);
  const auto reaches = [&](const Tally& tally) {
    return side.sign > 0 ? weights.weight(tally) >= bound : weights.weight(tally) <= bound;
  };
  Tally before;
  const auto reaches_within = [&](NormalForm::Node node) {
    Tally best = before;
    return ladder.level().choices[node] != no_prefix && reaches(best += ladder.level().best[node]);
  };
  for (const Integer furthest = power_of_ten(digits); !reaches_within(form.start);) {
    searched = ladder.level().blocks[form.start].letters;
    if (searched >= furthest || ladder.height() > most_levels) return std::nullopt;
    for (std::uint32_t step = 0; step < form.power; ++step) ladder.up();
  }
  NormalForm::Node node = form.start;
  while (ladder.height() > 0) {
    ladder.down();
    auto child = form.rules[node].begin();
    for (; child + 1 != form.rules[node].end() && !reaches_within(*child); ++child)
      before += ladder.level().blocks[*child];
    node = *child;
  }
  for (const Letter letter : form.output[node]) {
    before += {1, letter};
    if ((letter == 1 || !side.ends_in_mark) && reaches(before)) break;
  }
  return before;
}

}  // namespace morphic

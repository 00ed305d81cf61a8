#include "bispecial_factors/cassaigne_differences.hpp"

#include <algorithm>

#include "core/format.hpp"

namespace morphic::bispecial {
namespace {

/// The families start after their first m members, which are all shorter than `from`.
struct Skipped {
  std::uint64_t m = 0;
  std::vector<Family> families{};
  Integer moment = 0;  ///< This sums the bilateral order times the length over the skipped members.
};

Skipped skip_below(const Repeats& repeats, const Integer& from) {
  Integer longest = 1;
  for (const Family& family : repeats.families) longest = std::max(longest, family.lasts.back());
  if (repeats.families.empty() || from <= longest) return {0, repeats.families};
  for (auto m = static_cast<std::uint64_t>((log10_of(from) - log10_of(longest)) / repeats.digits_per_term);;
       m -= 1 + m / 64) {
    const Jump jump(repeats.recurrence, m);
    Skipped skipped{m};
    for (const Family& family : repeats.families) {
      const auto [sum, firsts] = jump(family.firsts);
      skipped.moment += sum * family.effect.change.slope;
      skipped.families.push_back(
          {firsts, family.count == 1 ? firsts : jump(family.lasts).terms, family.count, family.effect});
    }
    if (std::ranges::all_of(skipped.families, [&](const Family& family) { return family.lasts[0] < from; }))
      return skipped;
  }
}

}  // namespace

ComplexitySteps count_factors(const Repeats& repeats, const Integer& from, const Integer& to) {
  Skipped skipped = skip_below(repeats, from);
  ComplexitySteps table{to, {}};
  FactorCounts counts = repeats.at_zero;
  std::map<Integer, std::pair<FactorCounts, std::int64_t>> changes{{from, {}}};
  const auto add = [&](const Repeat& repeat) {
    const auto& [first, last, count, effect] = repeat;
    if (first > to) return;
    if (last < from) {
      counts += effect.change;
      skipped.moment += first * effect.change.slope;
    } else if (count > 1) {
      table.bispecial.push_back({first, last, (last - first) / (count - 1)});
    } else {
      auto& [change, bispecial] = changes[first];
      change += effect.change;
      bispecial += effect.is_bispecial ? 1 : 0;
    }
  };
  std::ranges::for_each(repeats.sporadic, add);
  for (auto& [firsts, lasts, count, effect] : skipped.families) {
    const auto times = static_cast<std::int64_t>(skipped.m);
    counts += {times * effect.change.slope, times * effect.change.right_special,
               times * effect.change.left_special};
    while (firsts[0] <= to) {
      const Integer first = step_on(repeats.recurrence, firsts);
      add({first, count == 1 ? first : step_on(repeats.recurrence, lasts), count, effect});
    }
  }

  // A repeat of length n that changes the slope by c adds c (from - 1 - n).
  const Integer complexity = 1 + repeats.at_zero.slope + (from - 1) * counts.slope - skipped.moment;
  for (const auto& [length, change] : changes) {
    const FactorCounts here = counts;
    counts += change.first;
    table.steps.push_back({length,
                           table.steps.empty() ? complexity : table.steps.back().complexity_at(length), here,
                           counts, change.second});
  }
  return table;
}

}  // namespace morphic::bispecial

#include "bispecial_factors/cassaigne_differences.hpp"

#include <algorithm>

#include "core/format.hpp"
#include "morphic/core/error.hpp"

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

SecondDifferences second_differences_of(const Repeats& repeats, const Rounds* rounds) {
  SecondDifferences differences{{{0, repeats.at_zero.slope}}, {}};
  for (const Repeat& repeat : repeats.sporadic) {
    if (repeat.effect.change.slope != 0) differences.sporadic[repeat.first + 1] += repeat.effect.change.slope;
  }
  if (rounds == nullptr) return differences;
  const LeadingCoefficient scale_of(rounds->recurrence, rounds->ratio);
  std::vector<SecondDifferences::LengthSequence> sequences;
  Algebraic greatest;
  for (const Family& family : repeats.families) {
    if (family.effect.change.slope == 0) continue;
    Terms lengths = family.firsts;
    for (Integer& length : lengths) ++length;
    sequences.push_back({family.effect.change.slope, lengths, scale_of(lengths)});
    if (sequences.back().scale.sign() <= 0)
      throw LimitError("its bispecial factors do not all grow at one speed");
    greatest = std::max(greatest, sequences.back().scale);
  }
  // Once they are moved on to one scale, sequences that cancel have the same terms.
  const Algebraic too_small = greatest / rounds->ratio;
  std::map<Terms, SecondDifferences::LengthSequence> merged;
  for (auto& [change, lengths, scale] : sequences) {
    for (; scale <= too_small; scale = scale * rounds->ratio)
      differences.sporadic[step_on(rounds->recurrence, lengths)] += change;
    merged.try_emplace(lengths, SecondDifferences::LengthSequence{0, lengths, scale}).first->second.change +=
        change;
  }
  std::int64_t drift = 0;
  for (auto& [lengths, sequence] : merged) {
    drift += sequence.change;
    if (sequence.change != 0) differences.sequences.push_back(std::move(sequence));
  }
  if (drift != 0) throw LimitError("its complexity is not linear");
  std::ranges::stable_sort(differences.sequences, std::less(), &SecondDifferences::LengthSequence::scale);
  return differences;
}

}  // namespace morphic::bispecial

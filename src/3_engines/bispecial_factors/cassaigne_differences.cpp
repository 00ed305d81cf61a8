#include "bispecial_factors/cassaigne_differences.hpp"

#include <algorithm>

#include "morphic/core/error.hpp"

namespace morphic::bispecial {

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

// p(n) = 1 + Σ change·(n - length) over the lengths up to n. Its ratio to n is monotone between them, and
// along one sequence of lengths the sum tends to a geometric series.
ComplexityLimits complexity_limits(const SecondDifferences& differences, const Algebraic& ratio) {
  Integer slope = 0;
  for (const auto& [length, change] : differences.sporadic) slope += change;
  if (differences.sequences.empty()) return {Algebraic(slope), Algebraic(slope)};
  const auto moment_of = [](const SecondDifferences::LengthSequence& sequence) {
    return Algebraic(Integer(sequence.change)) * sequence.scale;
  };
  Algebraic moment;
  for (const SecondDifferences::LengthSequence& sequence : differences.sequences)
    moment = moment + moment_of(sequence);
  moment = moment / (ratio - Algebraic(Integer(1)));
  std::vector<Algebraic> values;
  for (const SecondDifferences::LengthSequence& sequence : differences.sequences) {
    slope += sequence.change;
    moment = moment + moment_of(sequence);
    values.push_back(Algebraic(slope) - moment / sequence.scale);
  }
  const auto [lowest, highest] = std::minmax_element(values.begin(), values.end());
  return {*highest, *lowest};
}

}  // namespace morphic::bispecial

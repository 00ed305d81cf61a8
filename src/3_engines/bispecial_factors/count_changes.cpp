#include "bispecial_factors/count_changes.hpp"

#include <algorithm>

#include "morphic/core/error.hpp"

namespace morphic::bispecial {
namespace {

std::int64_t change_by(const Effect& effect, std::optional<Counted> counted) {
  if (!counted) return effect.change.slope;
  if (counted == Counted::right_special) return effect.change.right_special;
  if (counted == Counted::left_special) return effect.change.left_special;
  if (counted == Counted::palindromes) return effect.palindromes;
  return effect.is_bispecial ? 1 : 0;
}

/// Returns the length of one of `count` evenly spaced repeats.
Integer member(const Integer& first, const Integer& last, const Integer& count, const Integer& index) {
  if (count > 100'000) throw LimitError("over 100,000 powers of one of its factors are bispecial");
  return index == 0 ? first : first + (last - first) / (count - 1) * index;
}

}  // namespace

void move_to_one_scale(std::vector<LengthSequence>& sequences, const Polynomial& recurrence,
                       const Algebraic& ratio, const std::function<void(const LengthSequence&)>& leave) {
  const LeadingCoefficient scale_of(recurrence, ratio);
  Algebraic greatest;
  for (LengthSequence& sequence : sequences) {
    sequence.scale = scale_of(sequence.lengths);
    if (sequence.scale.sign() <= 0) throw LimitError("its bispecial factors do not all grow at one speed");
    greatest = std::max(greatest, sequence.scale);
  }
  for (LengthSequence& sequence : sequences) {
    for (Algebraic next; (next = sequence.scale * ratio) <= greatest; sequence.scale = next) {
      leave(sequence);
      step_on(recurrence, sequence.lengths);
      if (!sequence.values.empty()) step_on(recurrence, sequence.values);
    }
  }
  std::ranges::stable_sort(sequences, std::less(), &LengthSequence::scale);
}

void cancel(CountChanges& changes, const Polynomial& recurrence, const Algebraic& ratio) {
  std::vector<LengthSequence>& sequences = changes.sequences;
  move_to_one_scale(sequences, recurrence, ratio, [&](const LengthSequence& sequence) {
    changes.sporadic[sequence.lengths[0]] += sequence.change;
  });
  std::map<Terms, LengthSequence*> first_with;
  for (LengthSequence& sequence : sequences) {
    if (const auto [first, is_new] = first_with.try_emplace(sequence.lengths, &sequence); !is_new)
      first->second->change += std::exchange(sequence.change, 0);
  }
  std::erase_if(sequences, [](const LengthSequence& sequence) { return sequence.change == 0; });
}

CountChanges changes_of(const Repeats& repeats, std::optional<Counted> counted, const Rounds* rounds) {
  // A factor changes the counts one letter further on, and a palindrome has its extensions two further on.
  const int delay = counted == Counted::bispecial ? 0 : counted == Counted::palindromes ? 2 : 1;
  CountChanges changes{{{0, change_by({repeats.at_zero}, counted)}}};
  for (const auto& [first, last, count, effect] : repeats.sporadic) {
    const std::int64_t change = change_by(effect, counted);
    for (Integer i = 0; change != 0 && i < count; ++i)
      changes.sporadic[member(first, last, count, i) + delay] += change;
  }
  if (rounds == nullptr) return changes;
  std::int64_t drift = 0;
  for (const auto& [firsts, lasts, count, effect] : repeats.families) {
    const std::int64_t change = change_by(effect, counted);
    drift += change;
    for (Integer i = 0; change != 0 && i < count; ++i) {
      Terms& lengths = changes.sequences.emplace_back(LengthSequence{change, {}}).lengths;
      for (std::size_t m = 0; m < firsts.size(); ++m)
        lengths.push_back(member(firsts[m], lasts[m], count, i) + delay);
    }
  }
  cancel(changes, rounds->recurrence, rounds->ratio);
  if (!counted && drift != 0) throw LimitError("its complexity is not linear");
  return changes;
}

}  // namespace morphic::bispecial

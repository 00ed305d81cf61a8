#include "bispecial_factors/palindrome_theorem.hpp"

#include <algorithm>
#include <cmath>

#include "bispecial_factors/palindromic_images.hpp"
#include "morphic/core/error.hpp"

namespace morphic::bispecial {
namespace {

/// Returns how many rounds of each kind lengthen by the same ratio.
std::pair<std::size_t, std::size_t> equal_strides(const Rounds& a, const Rounds& b) {
  const double quotient = logarithm(a.ratio) / logarithm(b.ratio);
  for (std::size_t first = 1; first <= 1000; ++first) {
    const double exact = quotient * static_cast<double>(first);
    const auto second = static_cast<std::size_t>(std::llround(exact));
    if (std::abs(exact - std::round(exact)) < 1e-8 && pow(a.ratio, first) == pow(b.ratio, second))
      return {first, second};
  }
  throw LimitError("its palindromes and its bispecial factors repeat in no common period");
}

}  // namespace

PalindromeTheorem::PalindromeTheorem(SymmetricRepresentation levels, const Algebraic& growth_rate,
                                     StepLimit& steps)
    : rounds_(rounds_of(levels.s_adic, Scales(levels.s_adic, growth_rate, steps), steps)) {
  PalindromicImages images(levels, steps);
  changes_ = changes_of(all_repeats(levels.s_adic, images, rounds_, steps), Counted::palindromes, &rounds_);
  changes_.sporadic[0] += 1;
  changes_.sporadic[1] += std::ssize(letters_on(letter_pairs(levels.s_adic[0]), Side::right));
  for (const Mirror& mirror : std::span(levels.mirrors).subspan(levels.s_adic.cycle_start()))
    is_closed_ = is_closed_ && std::ranges::count(mirror, no_mirror) == 1;
}

// Twice the defect is the sum of T(n) = p(n+1) - p(n) + 2 - P(n) - P(n+1), whose terms are never negative.
std::optional<Integer> PalindromeTheorem::defect(const ChangesInRounds& slope, StepLimit& steps) const {
  const auto [own_stride, slope_stride] = equal_strides(rounds_, *slope.rounds);
  steps.spend(100 * (own_stride * changes_.sequences.size() + slope_stride * slope.changes.sequences.size()) *
              (own_stride * rounds_.degree() + slope_stride * slope.rounds->degree()));
  const Polynomial recurrence =
      least_common_multiple(recurrence_of_every(own_stride, rounds_.recurrence),
                            recurrence_of_every(slope_stride, slope.rounds->recurrence));
  const std::size_t degree = recurrence.size() - 1;
  CountChanges total{{{0, 2}}};
  const auto add = [&](const ChangesInRounds& count, std::size_t stride, int sign, int earlier) {
    for (const auto& [length, change] : count.changes.sporadic)
      total.sporadic[std::max<Integer>(length - earlier, 0)] += sign * change;
    for (const LengthSequence& sequence : count.changes.sequences) {
      const Terms lengths = extended(count.rounds->recurrence, sequence.lengths, stride * degree);
      for (std::size_t residue = 0; residue < stride; ++residue) {
        Terms& some = total.sequences.emplace_back(LengthSequence{sign * sequence.change, {}}).lengths;
        for (std::size_t m = 0; m < degree; ++m) some.push_back(lengths[residue + m * stride] - earlier);
      }
    }
  };
  add(slope, slope_stride, 1, 0);
  add({changes_, &rounds_}, own_stride, -1, 1);
  cancel(total, recurrence, pow(rounds_.ratio, own_stride));

  // Between two rounds T is the sum of the sporadic changes, and each round adds its own moment to the sum of
  // T.
  std::int64_t between = 0;
  Integer sum = 0;
  for (const auto& [length, change] : total.sporadic) {
    between += change;
    sum -= length * change;
  }
  Terms moments(degree);
  std::int64_t drift = 0;
  for (const LengthSequence& sequence : total.sequences) {
    drift += sequence.change;
    for (std::size_t m = 0; m < degree; ++m) moments[m] += sequence.lengths[m] * sequence.change;
  }
  if (between != 0 || drift != 0 || moments != Terms(degree)) return std::nullopt;
  if (sum < 0 || sum % 2 != 0)
    throw std::logic_error("the defect is no natural number; please report this word");
  return sum / 2;
}

}  // namespace morphic::bispecial

#include "bispecial_factors/periods_formula.hpp"

#include <algorithm>

#include "bispecial_factors/shortest_returns.hpp"
#include "morphic/core/error.hpp"

namespace morphic::bispecial {
namespace {

class RepetitionSearch {
 public:
  RepetitionSearch(const Fraction& exponent, SAdicRepresentation& s_adic, ExtendedImages& images,
                   Scales& scales, StepLimit& steps)
      : exponent_(exponent),
        s_adic_(&s_adic),
        scales_(&scales),
        steps_(&steps),
        lengths_(s_adic, scales, steps) {
    const Quotient quotient =
        Quotient::below({exponent.numerator - exponent.denominator, exponent.denominator});
    const std::size_t steady = steady_level(s_adic, scales);
    for (std::size_t k = 0; k < s_adic.size(); ++k) {
      std::vector<InitialBispecial>& initials = initials_.emplace_back();
      for (const auto& [word, extensions, count] : images.initial_bispecials(k)) {
        initials.push_back({word, extensions});
        for (Integer more = 1; more < count; ++more) {
          steps.keep(2 + extensions.size() / 4);
          initials.push_back({{{word[0].letter, word[0].count + more}}, extensions});
        }
      }
      pairs_.push_back(maximal_pairs(s_adic, initials, k, weight_bounds_of(s_adic, scales, k, steady),
                                     quotient, Keep::primitive, steps));
    }
  }

  /// The result is empty if some family's exponents are not shown to end on one side of the threshold.
  std::optional<std::vector<PairRow>> run(const Rounds& rounds) {
    sporadic_ = BestPairs(OutdoneBy::same_key);
    std::vector<LengthSequence> sequences;
    for (std::size_t k = 0; k < rounds.level(rounds.settled + 1); ++k) {
      for (const MaximalPair& found : pairs_[s_adic_->place(k)]) {
        if (k < rounds.level(rounds.settled)) {
          record(period(found, k), length(found, k));
        } else if (!add_family(found, k, rounds, sequences)) {
          return std::nullopt;
        }
      }
    }
    return pair_rows(std::move(sporadic_), std::move(sequences), rounds, *steps_);
  }

 private:
  Integer period(const MaximalPair& found, std::size_t k) {
    return weigh(found.distance, s_adic_->weights(k));
  }
  Integer length(const MaximalPair& found, std::size_t k) {
    return period(found, k) + lengths_.length(found.border(), k);
  }
  [[nodiscard]] Integer excess(const Integer& period, const Integer& length) const {
    return length * exponent_.denominator - period * exponent_.numerator;
  }
  void record(const Integer& period, const Integer& length) {
    if (excess(period, length) >= 0) sporadic_.add(period, length);
  }

  bool add_family(const MaximalPair& found, std::size_t k, const Rounds& rounds,
                  std::vector<LengthSequence>& sequences) {
    LengthSequence family{1, {}};
    Terms excesses;
    for (std::size_t m = 0; m <= rounds.degree(); ++m, k += rounds.levels) {
      const Integer& own_period = family.lengths.emplace_back(period(found, k));
      const Integer& own_length = family.values.emplace_back(length(found, k));
      record(own_period, own_length);
      const Integer period_drift = weigh(found.distance, scales_->drift(k).of_letters);
      if (excess(own_period - period_drift, own_length + period_drift + lengths_.drift(found.border(), k)) <
          0)
        return true;
      excesses.push_back(excess(own_period, own_length));
    }
    excesses.pop_back();
    steps_->spend(40 * rounds.degree() * rounds.degree());
    const std::optional<Tail> tail = rounds.asymptotics->tail(excesses);
    if (!tail) return false;
    // Only the terms before the last one on the other side of the threshold are sporadic.
    std::size_t early = 0;
    for (std::size_t m = 0; m < tail->from; ++m) {
      steps_->spend(m + 1);
      if ((step_on(rounds.recurrence, excesses) < 0) != (tail->sign < 0)) early = m + 1;
    }
    for (; early > 0; --early) {
      const Integer own_period = step_on(rounds.recurrence, family.lengths);
      record(own_period, step_on(rounds.recurrence, family.values));
    }
    if (tail->sign >= 0) sequences.push_back(std::move(family));
    return true;
  }

  Fraction exponent_;
  SAdicRepresentation* s_adic_;
  Scales* scales_;
  StepLimit* steps_;
  DescendantLengths lengths_;
  std::deque<std::vector<InitialBispecial>> initials_;
  std::vector<std::vector<MaximalPair>> pairs_;
  BestPairs sporadic_{OutdoneBy::same_key};
};

}  // namespace

std::vector<PairRow> periods_rows(const Fraction& exponent, SAdicRepresentation& s_adic,
                                  ExtendedImages& images, Scales& scales, StepLimit& steps) {
  RepetitionSearch search(exponent, s_adic, images, scales, steps);
  // Exponents that swing round the threshold may keep to one side of it in longer rounds.
  for (const std::size_t multiple : {1U, 2U, 12U}) {
    if (auto rows = search.run(rounds_of(s_adic, scales, steps, multiple))) return std::move(*rows);
  }
  throw LimitError(
      "the exponents of a family of its repetitions tend to this very one, and pass it with no known period");
}

}  // namespace morphic::bispecial

#include "bispecial_factors/critical_exponent.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "bispecial_factors/shortest_returns.hpp"
#include "core/format.hpp"
#include "derived_words/common_extension.hpp"
#include "morphic/core/error.hpp"

namespace morphic::bispecial {
namespace {

// A repetition is a period and then a border. This file works with border/period, its exponent minus 1.

/// Roots of one modulus, such as 1 and -1, may part or merge in every n-th term.
constexpr std::array<std::size_t, 4> strides{1, 2, 12, 60};

/// A family follows one maximal pair, at the same place in every round from the settled one on.
struct PairFamily {
  const MaximalPair* origin;
  std::size_t level;  ///< The first term belongs to this level.
  Terms borders{};
  Terms periods{};
};

class ExponentSearch {
 public:
  ExponentSearch(SAdicRepresentation& s_adic, ExtendedImages& images, const Rounds& rounds, StepLimit& steps)
      : s_adic_(&s_adic), images_(&images), rounds_(&rounds), steps_(&steps), pairs_(s_adic.size()) {
    for (std::size_t k = 0; k < s_adic.size(); ++k)
      bounds_.push_back(weight_bounds_of(s_adic, rounds, k, steps));
  }

  Exponents run(std::size_t digits) {
    record_sporadic();
    const std::vector<PairFamily> highest = highest_families();
    Algebraic limit;
    for (const PairFamily& family : highest) {
      if (excess_over(limit, family).sign() > 0) limit = limit_of(family);
    }
    std::vector<const PairFamily*> open;
    for (const PairFamily& family : highest) {
      if (!record_up_to_limit(family, limit)) open.push_back(&family);
    }
    Algebraic ceiling = limit;
    if (!open.empty()) {
      // Above the limit, any ceiling leaves finitely many terms to look at. A term that passes the limit is
      // the best one.
      if (Algebraic(best_) <= limit)
        ceiling = record_up_to({limit.scaled_floor(digits) + 1, power_of_ten(digits)}, open);
      if (Algebraic(best_) > limit) ceiling = record_up_to(Fraction(best_), open);
    }
    const Algebraic one(Integer(1));
    const Algebraic least = std::max(limit, Algebraic(best_));
    Exponents result{one + limit, one + least, one + std::max(least, ceiling)};
    if (Algebraic(best_) >= ceiling) result.attained = best_factor();
    return result;
  }

  /// The result is the longest border of a pair that reaches the quotient, unless there is no longest.
  std::optional<Integer> longest_border(const Fraction& quotient, bool exceeds) {
    is_wanted_ = [&](const Fraction& own) { return exceeds ? quotient < own : !(own < quotient); };
    record_sporadic();
    const std::vector<PairFamily> highest = highest_families();
    const auto passes = [&](const PairFamily& family) {
      return excess_over(Algebraic(quotient), family).sign() > 0;
    };
    if (std::ranges::any_of(highest, passes)) return std::nullopt;
    bool is_settled = true;
    for (const PairFamily& family : highest) {
      const std::optional<bool> ends = ends_below(family, quotient, exceeds);
      if (ends == false) return std::nullopt;
      is_settled = is_settled && ends;
    }
    if (!is_settled) throw LimitError("its exponents tend to this very one, from a side that is not known");
    return longest_border_;
  }

 private:
  void record_sporadic() {
    gather_pairs();
    for (std::size_t k = 0; k < rounds_->level(rounds_->settled); ++k) {
      for (const MaximalPair& found : pairs_[s_adic_->place(k)])
        record({border(found, k), period(found, k)}, found, k);
    }
  }

  /// Tells whether only finitely many terms reach the quotient, and then records them.
  std::optional<bool> ends_below(const PairFamily& family, const Fraction& quotient, bool exceeds) {
    Terms excesses;
    for (std::size_t m = 0; m < rounds_->degree(); ++m)
      excesses.push_back(quotient.denominator * family.borders[m] - quotient.numerator * family.periods[m]);
    for (const std::size_t n : strides) {
      const Polynomial recurrence = recurrence_of_every(n, rounds_->recurrence);
      Asymptotics asymptotics(recurrence);
      excesses = extended(rounds_->recurrence, excesses, n * rounds_->degree());
      std::optional<std::size_t> needed = 0;
      for (std::size_t residue = 0; residue < n; ++residue) {
        steps_->spend(100 * n * rounds_->degree() * rounds_->degree());
        const Terms some = every(n, residue, excesses);
        const std::optional<Tail> tail = asymptotics.tail(some);
        const std::optional<Trend> trend =
            tail ? std::nullopt : asymptotics.trend(some, Algebraic(), some, false);
        if (tail ? tail->sign >= (exceeds ? 1 : 0) : trend && trend->rises) return false;
        needed = needed && tail ? std::optional(std::max(*needed, n * (tail->from + 1))) : std::nullopt;
      }
      if (!needed) continue;
      record_terms(family, *needed);
      return true;
    }
    return std::nullopt;
  }

  const Integer& left_part(const MaximalPair& found, std::size_t k) {
    return left_.length(k, std::minmax(found.first.first, found.second.first));
  }
  Integer border(const MaximalPair& found, std::size_t k) {
    steps_->spend(40);
    return left_part(found, k) + weigh(found.initial->word, s_adic_->weights(k)) +
           right_.length(k, std::minmax(found.first.second, found.second.second));
  }
  Integer period(const MaximalPair& pair, std::size_t k) { return weigh(pair.distance, s_adic_->weights(k)); }

  /// Gathers the pairs that may reach a quotient, and lowers that until some seem to pass it for ever.
  void gather_pairs() {
    for (;;) {
      for (std::size_t k = 0; k < s_adic_->size(); ++k)
        pairs_[k] = closest_pairs(*s_adic_, *images_, k, bounds_[k], quotient_, *steps_);
      double highest = 0;
      const std::size_t late = rounds_->settled + rounds_->degree();
      for (std::size_t k = rounds_->level(late); k < rounds_->level(late + 1); ++k) {
        for (const MaximalPair& found : pairs_[s_adic_->place(k)])
          highest = std::max(highest, std::pow(10, log10_of(border(found, k)) - log10_of(period(found, k))));
      }
      if (highest > 1.05 * quotient_) return;
      quotient_ = std::max(highest / 1.1, quotient_ / 2);
    }
  }

  [[nodiscard]] Algebraic scale_of(const PairFamily& family) const {
    steps_->spend(1000 * rounds_->degree());
    Algebraic scale = leading_(family.periods);
    if (scale.sign() <= 0) throw LimitError("its periods do not all grow at one speed");
    return scale;
  }
  [[nodiscard]] Algebraic limit_of(const PairFamily& family) const {
    return leading_(family.borders) / scale_of(family);
  }
  /// Returns a positive multiple of the family's limit minus `limit`, without the cost of a division.
  [[nodiscard]] Algebraic excess_over(const Algebraic& limit, const PairFamily& family) const {
    return leading_(family.borders) - limit * scale_of(family);
  }

  /// Returns the families that may have the greatest limit. The others are recorded while they might matter.
  std::vector<PairFamily> highest_families() {
    std::vector<PairFamily> families;
    for (std::size_t k = rounds_->level(rounds_->settled); k < rounds_->level(rounds_->settled + 1); ++k) {
      for (const MaximalPair& found : pairs_[s_adic_->place(k)]) {
        families.push_back({&found, k,
                            rounds_->terms_from(k, [&](std::size_t level) { return border(found, level); }),
                            rounds_->terms_from(k, [&](std::size_t level) { return period(found, level); })});
      }
    }
    const auto last = [](const PairFamily& family) {
      return log10_of(family.borders.back()) - log10_of(family.periods.back());
    };
    constexpr std::size_t places = 6;
    const Fraction floor{limit_of(*std::ranges::max_element(families, {}, last)).scaled_floor(places) - 1,
                         power_of_ten(places)};
    if (Algebraic(floor).to_double() < 1.001 * quotient_) throw LimitError("its exponents settle too slowly");
    std::erase_if(families, [&](const PairFamily& family) {
      const auto from = rounds_->below_from(floor, family.borders, family.periods, *steps_);
      if (from) record_terms(family, *from);
      return from.has_value();
    });
    return families;
  }

  /// Records every term that reaches the limit, if it is proved that finitely many pass it, and tells whether
  /// that is so. Otherwise only some terms are recorded.
  bool record_up_to_limit(const PairFamily& family, const Algebraic& limit) {
    std::size_t needed = 0;
    const bool reaches_limit = excess_over(limit, family).is_zero();
    for (const std::size_t n : strides) {
      if (n > 1 && Algebraic(best_) > limit) break;
      const Polynomial recurrence =
          n == 1 ? rounds_->recurrence : recurrence_of_every(n, rounds_->recurrence);
      std::optional<Asymptotics> own;
      Asymptotics& asymptotics = n == 1 ? *rounds_->asymptotics : own.emplace(recurrence);
      const Terms borders = extended(rounds_->recurrence, family.borders, n * rounds_->degree());
      const Terms periods = extended(rounds_->recurrence, family.periods, n * rounds_->degree());
      bool stays_below = true;
      for (std::size_t residue = 0; residue < n && stays_below; ++residue) {
        steps_->spend(100 * n * rounds_->degree() * rounds_->degree());
        const std::optional<Tail> tail =
            asymptotics.tail(every(n, residue, borders), limit, every(n, residue, periods), reaches_limit);
        stays_below = tail && tail->sign <= 0;
        needed = std::max(needed, n * (tail ? tail->from + 1 : 32));
      }
      record_terms(family, needed);
      if (stays_below) return true;
    }
    return false;
  }

  static Terms every(std::size_t n, std::size_t residue, const Terms& terms) {
    Terms some;
    for (std::size_t m = residue; m < terms.size(); m += n) some.push_back(terms[m]);
    return some;
  }

  /// Records every term that reaches a ceiling above the families' limits, and returns the ceiling.
  Algebraic record_up_to(const Fraction& ceiling, const std::vector<const PairFamily*>& families) {
    for (const PairFamily* family : families) {
      const auto from = rounds_->below_from(ceiling, family->borders, family->periods, *steps_);
      if (!from) throw LimitError("the exponents along one family could not be bounded");
      record_terms(*family, *from);
    }
    return Algebraic(ceiling);
  }

  void record_terms(PairFamily family, std::size_t count) {
    for (std::size_t m = 0; m < count; ++m) {
      const std::uint64_t limbs = family.periods[0].backend().size();
      steps_->spend(rounds_->degree() * limbs / 8 + limbs * limbs / 64 + 2);
      record({step_on(rounds_->recurrence, family.borders), step_on(rounds_->recurrence, family.periods)},
             *family.origin, family.level + m * rounds_->levels);
    }
  }

  void record(Fraction quotient, const MaximalPair& found, std::size_t k) {
    if (is_wanted_ && is_wanted_(quotient)) longest_border_ = std::max(longest_border_, quotient.numerator);
    if (best_pair_ != nullptr &&
        (quotient < best_ || (quotient == best_ && quotient.denominator >= best_.denominator)))
      return;
    best_ = std::move(quotient);
    best_pair_ = &found;
    best_level_ = k;
  }

  Exponents::Factor best_factor() {
    const ParikhVector place = place_of(*best_pair_, *s_adic_, best_level_,
                                        bounds_[s_adic_->place(best_level_)], quotient_, *steps_);
    const Integer before = weigh(place, s_adic_->weights(best_level_));
    // x_0 has one letter in front of the word.
    return {best_.denominator, best_.numerator + best_.denominator,
            before - left_part(*best_pair_, best_level_) - 1};
  }

  SAdicRepresentation* s_adic_;
  ExtendedImages* images_;
  const Rounds* rounds_;
  StepLimit* steps_;
  LeadingCoefficient leading_{rounds_->recurrence, rounds_->ratio};
  CommonExtension left_{*s_adic_, Side::left, *steps_};
  CommonExtension right_{*s_adic_, Side::right, *steps_};
  std::vector<WeightBounds> bounds_;
  double quotient_ = 2;  ///< The maximal pairs that are left out stay below this quotient.
  std::vector<std::vector<MaximalPair>> pairs_;
  Fraction best_;  ///< This is the greatest quotient so far, unreduced. The least period wins a tie.
  const MaximalPair* best_pair_ = nullptr;
  std::size_t best_level_ = 0;
  std::function<bool(const Fraction&)> is_wanted_;
  Integer longest_border_;  ///< This belongs to a recorded quotient that is wanted.
};

}  // namespace

Exponents exponents_of(SAdicRepresentation& s_adic, ExtendedImages& images, const Rounds& rounds,
                       std::size_t digits, StepLimit& steps) {
  return ExponentSearch(s_adic, images, rounds, steps).run(digits);
}

std::optional<Integer> longest_reaching(const Fraction& exponent, bool exceeds, SAdicRepresentation& s_adic,
                                        ExtendedImages& images, const Rounds& rounds, StepLimit& steps) {
  const Fraction quotient{exponent.numerator - exponent.denominator, exponent.denominator};
  const auto border = ExponentSearch(s_adic, images, rounds, steps).longest_border(quotient, exceeds);
  if (!border) return std::nullopt;
  return *border * exponent.numerator / quotient.numerator;
}

}  // namespace morphic::bispecial

#include "bispecial_factors/critical_exponent.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <set>

#include "bispecial_factors/shortest_returns.hpp"
#include "core/format.hpp"
#include "morphic/core/error.hpp"

namespace morphic::bispecial {
namespace {

// A repetition is a period and then a border. This file works with border/period, its exponent minus 1.

/// A family follows one maximal pair, at the same place in every lap.
struct PairFamily {
  const MaximalPair* origin;
  std::size_t level;  ///< The terms below this level are recorded.
  /// All the other terms, and their limit, lie between these. The ceiling is unset while there is none.
  Fraction floor{};
  std::optional<Fraction> ceiling{};
  Algebraic border_scale{};
  Algebraic period_scale{};
};

class ExponentSearch {
 public:
  ExponentSearch(SAdicRepresentation& s_adic, ExtendedImages& images, Scales& scales, StepLimit& steps)
      : s_adic_(&s_adic), images_(&images), scales_(&scales), steps_(&steps), pairs_(s_adic.size()) {
    for (std::size_t k = 0; k < s_adic.size(); ++k)
      bounds_.push_back(weight_bounds_of(s_adic, scales, k, steady_));
  }

  Exponents run(std::size_t digits) {
    const Algebraic limit = find_limit();
    std::erase_if(families_, [&](const PairFamily& family) {
      return Algebraic(best_) <= limit && eventual_excess(family, limit, true).value_or(1) <= 0;
    });
    Algebraic ceiling = limit;
    if (!families_.empty()) {
      // Above the limit, any ceiling leaves finitely many terms to look at. A term that passes the limit is
      // the best one.
      const Fraction near{limit.scaled_floor(digits) + 1, power_of_ten(digits)};
      record_up_to([&] { return Algebraic(best_) > limit ? best_ : near; });
      ceiling = Algebraic(Algebraic(best_) > limit ? best_ : near);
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
    const Algebraic limit = find_limit();
    if (limit > Algebraic(quotient)) return std::nullopt;
    if (limit < Algebraic(quotient)) record_up_to([&] { return quotient; });
    bool is_settled = true;
    for (const PairFamily& family : families_) {
      const std::optional<int> sign = eventual_excess(family, limit, false);
      if (sign >= (exceeds ? 1 : 0)) return std::nullopt;
      is_settled = is_settled && sign;
    }
    if (!is_settled) throw LimitError("its exponents tend to this very one, from a side that is not known");
    return longest_border_;
  }

 private:
  Integer border(const MaximalPair& found, std::size_t k) { return lengths_.length(found.border(), k); }
  Integer period(const MaximalPair& pair, std::size_t k) { return weigh(pair.distance, s_adic_->weights(k)); }

  /// Gathers the pairs that may reach a quotient, and lowers that until some seem to pass it for ever.
  void gather_pairs() {
    for (;;) {
      std::uint64_t highest = 0;
      for (std::size_t k = steady_; k < steady_ + s_adic_->cycle(); ++k) {
        for (const MaximalPair& found : gather_at(s_adic_->place(k), quotient_))
          highest = std::max(highest, Quotient::below({border(found, k), period(found, k)}).scaled);
      }
      if (10 * highest > 11 * quotient_.scaled) break;
      if (quotient_.scaled < 32) throw LimitError("its exponents are too close to 1");
      quotient_.scaled = std::max(highest * 20 / 23, quotient_.scaled / 2);
    }
  }
  const std::vector<MaximalPair>& gather_at(std::size_t k, Quotient quotient) {
    return pairs_[k] = maximal_pairs(*s_adic_, images_->initial_bispecials(k), k, bounds_[k], quotient,
                                     Keep::closest, *steps_);
  }

  /// Records a family's next term, which also bounds the later ones.
  void advance(PairFamily& family) {
    const MaximalPair& found = *family.origin;
    const std::size_t k = std::exchange(family.level, family.level + scales_->levels);
    const Fraction term{border(found, k), period(found, k)};
    record(term, found, k);
    const Integer of_border = lengths_.drift(found.border(), k);
    const Integer of_period = weigh(found.distance, scales_->drift(k).of_letters);
    steps_->spend(60 + found.distance.size() / 8 +
                  heap_bytes(term.numerator) * heap_bytes(term.numerator) / 256);
    family.floor = {term.numerator - of_border, term.denominator + of_period};
    family.ceiling.reset();
    if (of_period < term.denominator)
      family.ceiling = {term.numerator + of_border, term.denominator - of_period};
  }

  /// Advances every family, and drops those whose later terms stay below the bound.
  void sift(const std::function<Fraction()>& bound_of) {
    for (PairFamily& family : families_) advance(family);
    std::erase_if(families_, [bound = bound_of()](const PairFamily& family) {
      return family.ceiling && *family.ceiling < bound;
    });
  }
  void record_up_to(const std::function<Fraction()>& bound_of) {
    while (!families_.empty()) sift(bound_of);
  }

  /// Returns the greatest limit of a family. Only the families that have it are left, and the terms of the
  /// others are recorded as far as they may reach it.
  Algebraic find_limit() {
    gather_pairs();
    for (std::size_t k = 0; k < scales_->start + scales_->levels; ++k) {
      // A level that does not come again has no part in the limit, and matters only beyond the best so far.
      const std::uint64_t best = is_wanted_ || best_pair_ == nullptr ? 0 : Quotient::below(best_).scaled;
      if (k < s_adic_->cycle_start()) gather_at(k, {std::max(quotient_.scaled, best)});
      for (const MaximalPair& found : pairs_[s_adic_->place(k)]) {
        if (k < scales_->start) record({border(found, k), period(found, k)}, found, k);
        if (k >= scales_->start) families_.push_back({&found, k});
      }
    }
    const auto highest_floor = [&] {
      return std::ranges::max_element(families_, std::less(), &PairFamily::floor)->floor;
    };
    // Exact limits are dear, so the families are first sifted for twice as many laps as the weights take to
    // settle.
    while (families_[0].level < 2 * steady_ - scales_->start + 2 * scales_->levels) sift(highest_floor);
    for (PairFamily& family : families_) {
      const MaximalPair& found = *family.origin;
      family.period_scale = scales_->of_counts(family.level, found.distance);
      if (family.period_scale.sign() <= 0) throw LimitError("its periods do not all grow at one speed");
      family.border_scale = lengths_.scale(found.border(), family.level);
    }
    const auto is_lower = [](const PairFamily& a, const PairFamily& b) {
      return a.border_scale * b.period_scale < b.border_scale * a.period_scale;
    };
    const PairFamily top = *std::ranges::max_element(families_, is_lower);
    while (std::ranges::any_of(families_, [&](const PairFamily& family) { return is_lower(family, top); }))
      sift(highest_floor);
    Algebraic limit = top.border_scale / top.period_scale;
    if (limit <= Algebraic(quotient_.exact())) throw LimitError("its exponents settle too slowly");
    return limit;
  }

  /// The family's borders and periods obey one recurrence from this level on. The mismatches of its letters
  /// repeat every `rotation` laps, which adds those roots of unity to the weights' recurrence.
  struct ExactTerms {
    std::size_t level;
    std::size_t rotation;
    Polynomial recurrence{};
    Terms borders{};
    Terms periods{};
  };

  ExactTerms exact_terms(const PairFamily& family) {
    const MaximalPair& found = *family.origin;
    const std::size_t first = scales_->below(family.level + 1);
    Names<std::array<CommonExtension::Pair, 2>> seen;
    std::array letters{found.border().left, found.border().right};
    for (std::size_t laps = 0; seen(letters) == laps; ++laps) {
      steps_->spend(20 * scales_->levels);
      for (std::size_t k = first + scales_->levels; k-- > first;)
        letters = {lengths_.left.mismatch(k, letters[0]), lengths_.right.mismatch(k, letters[1])};
    }
    ExactTerms exact{first + (seen(letters) + 1) * scales_->levels, seen.size() - seen(letters)};
    Polynomial turns(exact.rotation + 1);
    turns.front() = -1;
    turns.back() = 1;
    const Polynomial whole = multiply(scales_->recurrence, turns);
    for (std::size_t k = first; exact.borders.size() < whole.size(); k += scales_->levels) {
      record({border(found, k), period(found, k)}, found, k);
      if (k < exact.level) continue;
      exact.borders.push_back(border(found, k));
      exact.periods.push_back(period(found, k));
    }
    confirm_recurrence(whole, exact.borders);
    const Polynomial of_periods = least_recurrence(whole, exact.periods);
    exact.recurrence = least_common_multiple(of_periods, least_recurrence(whole, exact.borders));
    for (Terms* terms : {&exact.borders, &exact.periods}) terms->resize(exact.recurrence.size() - 1);
    return exact;
  }

  /// Returns the greatest sign that the family's terms minus their limit take infinitely often, if that is
  /// proved. Unless it is positive, the terms are recorded up to where they keep to it. The search may end at
  /// any term that passes the limit.
  std::optional<int> eventual_excess(const PairFamily& family, const Algebraic& limit, bool ends_above) {
    const ExactTerms exact = exact_terms(family);
    const std::size_t degree = exact.recurrence.size() - 1;
    // Roots of one modulus, such as 1 and -1, may part or merge in every n-th term.
    for (const std::size_t n : std::set<std::size_t>{
             1, 2, exact.rotation, std::lcm<std::size_t>(exact.rotation, 2),
             std::lcm<std::size_t>(exact.rotation, 12), std::lcm<std::size_t>(exact.rotation, 60)}) {
      if (ends_above && Algebraic(best_) > limit) break;
      steps_->spend((100 + degree * degree * n / 16) * n * n * degree * degree);
      Asymptotics asymptotics(n == 1 ? exact.recurrence : recurrence_of_every(n, exact.recurrence));
      const Terms borders = extended(exact.recurrence, exact.borders, n * degree);
      const Terms periods = extended(exact.recurrence, exact.periods, n * degree);
      std::optional<int> greatest = -1;
      std::size_t needed = 0;
      for (std::size_t residue = 0; residue < n && greatest.value_or(1) <= 0; ++residue) {
        const Terms a = every(n, residue, borders);
        const Terms b = every(n, residue, periods);
        const std::optional<Tail> tail = asymptotics.tail(a, limit, b, true);
        const std::optional<Trend> trend =
            tail || ends_above ? std::nullopt : asymptotics.trend(a, limit, b, true);
        greatest = tail                    ? std::optional(std::max(*greatest, tail->sign))
                   : trend && trend->rises ? std::optional(1)
                                           : std::nullopt;
        needed = std::max(needed, n * (tail ? tail->from + 1 : 32));
      }
      record_terms(exact, *family.origin, needed);
      if (greatest) return greatest;
    }
    return std::nullopt;
  }

  static Terms every(std::size_t n, std::size_t residue, const Terms& terms) {
    Terms some;
    for (std::size_t m = residue; m < terms.size(); m += n) some.push_back(terms[m]);
    return some;
  }

  void record_terms(ExactTerms exact, const MaximalPair& found, std::size_t count) {
    for (std::size_t m = 0; m < count; ++m) {
      const std::uint64_t limbs = exact.periods[0].backend().size();
      steps_->spend(exact.periods.size() * limbs / 8 + limbs * limbs / 64 + 2);
      record({step_on(exact.recurrence, exact.borders), step_on(exact.recurrence, exact.periods)}, found,
             exact.level + m * scales_->levels);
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
            before - lengths_.left.length(best_level_, best_pair_->border().left) - 1};
  }

  SAdicRepresentation* s_adic_;
  ExtendedImages* images_;
  Scales* scales_;
  StepLimit* steps_;
  std::size_t steady_ = steady_level(*s_adic_, *scales_);
  DescendantLengths lengths_{*s_adic_, *scales_, *steps_};
  std::vector<WeightBounds> bounds_;
  Quotient quotient_{2 * Quotient::one};  ///< The maximal pairs that are left out stay below this quotient.
  std::vector<std::vector<MaximalPair>> pairs_;
  std::vector<PairFamily> families_;
  Fraction best_;  ///< This is the greatest quotient so far, unreduced. The least period wins a tie.
  const MaximalPair* best_pair_ = nullptr;
  std::size_t best_level_ = 0;
  std::function<bool(const Fraction&)> is_wanted_;
  Integer longest_border_;  ///< This belongs to a recorded quotient that is wanted.
};

}  // namespace

Exponents exponents_of(SAdicRepresentation& s_adic, ExtendedImages& images, Scales& scales,
                       std::size_t digits, StepLimit& steps) {
  return ExponentSearch(s_adic, images, scales, steps).run(digits);
}

std::optional<Integer> longest_reaching(const Fraction& exponent, bool exceeds, SAdicRepresentation& s_adic,
                                        ExtendedImages& images, Scales& scales, StepLimit& steps) {
  const Fraction quotient{exponent.numerator - exponent.denominator, exponent.denominator};
  const auto border = ExponentSearch(s_adic, images, scales, steps).longest_border(quotient, exceeds);
  if (!border) return std::nullopt;
  return *border * exponent.numerator / quotient.numerator;
}

}  // namespace morphic::bispecial

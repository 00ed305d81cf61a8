#include "bispecial_factors/theorem.hpp"

#include "bispecial_factors/periods_formula.hpp"
#include "bispecial_factors/recurrence_formula.hpp"
#include "bispecial_factors/recurrence_quotient.hpp"
#include "core/format.hpp"
#include "derived_words/durand_derivation.hpp"
#include "derived_words/prefix_derivation.hpp"
#include "derived_words/run_derivation.hpp"
#include "finite_words/prefix_grammar.hpp"
#include "morphic/core/error.hpp"
#include "morphic_words/appearance_bound.hpp"
#include "morphic_words/pansiot_pisot_growth.hpp"
#include "morphic_words/unbounded_powers.hpp"

namespace morphic::bispecial {
namespace {

std::shared_ptr<const Repeats> repeats_in(const Grammar& prefix, const Integer& longest, StepLimit& steps) {
  SAdicRepresentation s_adic = derive_prefix(prefix, longest, steps);
  return std::make_shared<const Repeats>(repeats_up_to(longest, s_adic, steps));
}

SAdicRepresentation along_runs(const MorphicWord& word, StepLimit& steps, const Budget& budget) {
  const std::vector<Word> roots = unbounded_powers(word, budget);
  if (roots.size() != 1) throw LimitError("it has unbounded powers of several words");
  // This derivation ends soon if it ends at all.
  const std::uint64_t left = steps.left();
  steps.renew(std::min<std::uint64_t>(left, 10'000'000),
              "its unbounded powers cut it into no pieces that repeat");
  SAdicRepresentation s_adic = derive_along_runs(normal_form(word), roots[0], steps);
  steps.renew(left, "it has too many bispecial factors, or too long ones");
  return s_adic;
}

}  // namespace

Theorem::Theorem(const MorphicWord& word, std::uint64_t most_steps, const Budget& budget)
    : word_(word), steps_(most_steps, budget) {
  if (const auto& parts = word.eventual_period()) {
    // A factor as long as both parts determines the next letter.
    const Integer both = parts->preperiod.size() + parts->period.size();
    repeats_ = repeats_in(*prefix_grammar(word.alphabet(), *parts, 2 * both + 2, budget), both, steps_);
    return;
  }
  const Growth growth = analyze_growth(word);
  if (const std::string_view order = superlinear_class(word); !order.empty())
    throw LimitError(fmt::format("its complexity is superlinear, of the order of {}", order));
  if (growth.rate == Algebraic(Integer(1))) throw LimitError("it grows only polynomially");
  s_adic_.emplace(unbounded_powers(word, budget).empty() ? derive_until_it_repeats(normal_form(word), steps_)
                                                         : along_runs(word, steps_, budget));
  images_.emplace(*s_adic_, steps_);
  // Once the levels repeat, a proof is nearly sure to come, and so is worth more steps.
  steps_.renew(std::min(5 * most_steps, std::max(most_steps, patient_steps)),
               "it has too many bispecial factors, or too long ones");
  scales_.emplace(*s_adic_, growth.rate, steps_);
}

void Theorem::require_bounded_powers() const {
  if (has_lengthening_markers()) throw LimitError("it has unbounded powers");
}

std::shared_ptr<const Repeats> Theorem::repeats() {
  require_bounded_powers();
  return changing_repeats();
}

std::shared_ptr<const Repeats> Theorem::changing_repeats() {
  if (repeats_) return repeats_;
  return repeats_ = std::make_shared<Repeats>(all_repeats(*s_adic_, *images_, rounds(), steps_));
}

Formula Theorem::formula(std::optional<Counted> counted) {
  if (counted == Counted::bispecial) require_bounded_powers();
  const std::shared_ptr<const Repeats> all = changing_repeats();
  const Rounds* rounds = rounds_ ? &*rounds_ : nullptr;
  return formula_of(changes_of(*all, counted, rounds), rounds);
}

ComplexityLimits Theorem::complexity_limits() {
  if (!scales_) return {};
  return bispecial::complexity_limits(*s_adic_, *images_, *scales_, steps_);
}

Exponents Theorem::exponents(std::size_t digits) {
  require_bounded_powers();
  return exponents_of(s_adic_.value(), *images_, *scales_, digits, steps_);
}

std::optional<Integer> Theorem::longest_repetition(const Fraction& exponent, bool exceeds) {
  require_bounded_powers();
  return longest_reaching(exponent, exceeds, s_adic_.value(), *images_, *scales_, steps_);
}

std::optional<Algebraic> Theorem::recurrence_quotient() {
  if (!longest_returns().is_uniformly_recurrent()) return std::nullopt;
  return bispecial::recurrence_quotient(*s_adic_, *returns_, *scales_);
}

std::optional<std::vector<PairRow>> Theorem::recurrence_formula() {
  if (!longest_returns().is_uniformly_recurrent()) return std::nullopt;
  return recurrence_rows(*s_adic_, *returns_, *scales_, rounds(), steps_);
}

std::vector<PairRow> Theorem::periods_formula(const Fraction& exponent) {
  require_bounded_powers();
  return periods_rows(exponent, s_adic_.value(), *images_, *scales_, steps_);
}

const std::optional<PalindromeTheorem>& Theorem::palindromes() {
  require_bounded_powers();
  if (!palindromes_) {
    std::optional<SymmetricRepresentation> levels = derive_symmetrically(normal_form(word_), steps_);
    palindromes_.emplace(
        levels ? std::optional(PalindromeTheorem(std::move(*levels), analyze_growth(word_).rate, steps_))
               : std::nullopt);
  }
  return *palindromes_;
}

std::optional<Integer> Theorem::defect() {
  const std::optional<PalindromeTheorem>& found = palindromes();
  if (!found || !found->is_closed() || !longest_returns().is_recurrent())
    throw LimitError("its factors are not closed under reversal");
  return found->defect({changes_of(*repeats(), std::nullopt, &rounds()), &rounds()}, steps_);
}

Theorem::Parts Theorem::parts() {
  require_bounded_powers();
  if (!s_adic_) throw LimitError("it is eventually periodic");
  return {&*s_adic_, &*images_, &*scales_, &rounds(), &steps_};
}

const Rounds& Theorem::rounds() {
  if (!rounds_) rounds_ = rounds_of(s_adic_.value(), *scales_, steps_);
  return *rounds_;
}

LongestReturns& Theorem::longest_returns() {
  require_bounded_powers();
  return returns_ ? *returns_ : returns_.emplace(s_adic_.value(), *images_, *scales_, steps_);
}

std::shared_ptr<const Repeats> repeats_along_runs(const MorphicWord& word, const Integer& longest,
                                                  std::uint64_t most_steps, const Budget& budget) {
  StepLimit steps(most_steps, budget);
  SAdicRepresentation s_adic = along_runs(word, steps, budget);
  return std::make_shared<const Repeats>(repeats_up_to(longest, s_adic, steps));
}

PrefixRepeats repeats_in_prefix(const MorphicWord& word, const Integer& longest, std::uint64_t most_steps,
                                const Budget& budget) {
  const NormalForm& form = normal_form(word);
  const std::optional<Integer> bound = appearance_bound(form, longest + 2, budget);
  if (!bound) throw LimitError("no prefix of it could be shown to hold all its factors of that length");
  const auto prefix = prefix_grammar(form, *bound, budget);
  StepLimit steps(most_steps, budget);
  return {repeats_in(*prefix, longest, steps), prefix->length(prefix->root())};
}

}  // namespace morphic::bispecial

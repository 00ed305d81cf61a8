// This file lists the return words of a factor, and certifies the list where it can.
#include "morphic/measure/returns.hpp"

#include "core/budget_scope.hpp"
#include "core/strings.hpp"
#include "measures/complete_returns.hpp"
#include "measures/size_checks.hpp"
#include "morphic_words/pansiot_pisot_growth.hpp"
#include "morphic_words/return_substitution.hpp"

namespace morphic {
namespace {

/// The prefix whose return words are listed where they are infinitely many.
constexpr std::uint64_t shown_letters = 1U << 16U;

Occurrences occurrences_of(const Word& factor, const Subject& subject, const Sample& sample) {
  if (auto found = sample.factors->find(factor)) return std::move(*found);
  const bool is_certain = subject.length() || subject.word()->eventual_period() ||
                          sample.provenance.status(factor.size()) != Status::observed;
  const std::string name = quote(subject.alphabet().spell(factor));
  if (is_certain)
    throw InputError(name + " is not a factor of the word; `factors` lists those of its length");
  throw LimitError(fmt::format("{} does not occur in the first {} letters, and no more could be indexed",
                               name, format_count(sample.source->size())));
}

ReturnWords listed_returns(const Occurrences& found, const Provenance& provenance, bool is_complete) {
  const Intervals returns = found.returns();
  require_short_list(returns.size(), "return words",
                     "a longer factor, or a shorter --length, may have fewer");
  ReturnWords result{.status = is_complete ? Status::certified : Status::observed, .provenance = provenance};
  for (const auto& [from, to] : returns) result.words.push_back({from, to - from});
  return result;
}

/// A few periods after the factor's own length show all its return words.
ReturnWords periodic_returns(const Subject& subject, const Word& factor, const MeasureOptions& options) {
  const EventualPeriod& parts = *subject.word()->eventual_period();
  const Integer enough = factor.size() + parts.preperiod.size() + 3 * parts.period.size();
  Sample sample = take_factors(
      subject.word()->prefix(std::min(enough, subject.length().value_or(enough)), options.budget), 0,
      options);
  if (!subject.length()) sample.provenance.certified_length = enough;
  return listed_returns(occurrences_of(factor, subject, sample), sample.provenance, !subject.length());
}

ReturnWords infinite_returns(const MorphicWord& word, const Word& factor, const MeasureOptions& options) {
  const Integer n = factor.size();
  Sample sample = take_factors(word, n, options);
  const Integer first = occurrences_of(factor, word, sample).first;
  const auto recurrence = analyze_growth(word).primitive ? std::nullopt : factor_recurrence(word, sample, n);
  auto kind = Occurs::infinitely_often;
  if (recurrence) {
    auto each = recurrence->kinds().begin();
    sample.factors->for_each_factor(n, [&](const Occurrences& found) {
      if (found.first == first) kind = *each;
      ++each;
    });
  }
  const auto needs = [&](const Sample& taken) {
    return kind == Occurs::infinitely_often
               ? length_for_returns(occurrences_of(factor, word, taken), n, taken)
               : n;
  };
  const auto transient =
      kind == Occurs::finitely_often ? std::optional(recurrence->transient_length()) : std::nullopt;
  sample = take_enough_factors(std::move(sample), word, needs, options, Effort::exact,
                               kind == Occurs::with_unbounded_gaps ? shown_letters : transient.value_or(0));
  const Occurrences found = occurrences_of(factor, word, sample);
  ReturnWords result =
      listed_returns(found, sample.provenance,
                     kind != Occurs::with_unbounded_gaps && has_all_returns(found, n, sample, transient));
  result.are_infinitely_many = kind == Occurs::with_unbounded_gaps;
  return result;
}

}  // namespace

ReturnWords find_return_words(const Subject& subject, const Word& factor, const MeasureOptions& options) {
  const BudgetScope scope(options.budget);
  if (factor.empty()) throw InputError("give a factor of one letter or more");
  if (std::ranges::max(factor) >= subject.alphabet().size())
    throw InputError("the factor has a letter that is not in the word's alphabet");
  const auto& word = subject.word();
  const bool is_periodic = word && word->eventual_period();
  if (subject.length() && !is_periodic) {
    const Sample sample = take_factors(subject, 0, options);
    return listed_returns(occurrences_of(factor, subject, sample), sample.provenance, false);
  }
  ReturnWords result =
      is_periodic ? periodic_returns(subject, factor, options) : infinite_returns(*word, factor, options);
  if (result.status == Status::certified && !result.words.empty())
    result.derived = derived_word(*word, factor, result.words.front().position, options.budget);
  return result;
}

}  // namespace morphic

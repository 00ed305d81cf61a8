// This file lists the factors of one length, with their frequencies and numbers of return words.
#include "morphic/measure/factors.hpp"

#include <map>

#include "core/budget_scope.hpp"
#include "measures/complete_returns.hpp"
#include "measures/constant_row.hpp"
#include "measures/size_checks.hpp"
#include "morphic/measure/complexity.hpp"

namespace morphic {
namespace {

constexpr std::size_t frequency_digits = 30;

void require_few_factors(const Integer& size, const Integer& n) {
  require_short_list(size, "factors of length " + format_count(n),
                     "`special` lists those that branch, and `rauzy` draws how they follow each other");
}

/// Few factors differ in frequency, so each weight is spelled once.
class FrequencyTexts {
 public:
  explicit FrequencyTexts(Algebraic total) : total_(std::move(total)) {}

  template <class Weight>
  void fill(FactorRow& row, const Integer& key, const Weight& weight) {
    auto known = rows_.find(key);
    if (known == rows_.end())
      known = rows_
                  .emplace(key, ConstantRow::frequency(Algebraic(weight), total_, frequency_digits,
                                                       Status::observed))
                  .first;
    row.frequency = known->second.value;
    row.exact = known->second.exact;
  }

 private:
  Algebraic total_;
  std::map<Integer, ConstantRow> rows_;
};

/// The rows of a finite subject, or of the prefix that stands for an infinite one.
Factors observed_factors(const Subject& subject, const Sample& sample, const Integer& n) {
  const Integer length = sample.sampled_length(n);
  const Integer places = subject.length().value_or(sample.source->size()) - n + 1;
  // Each factor has its share of the periods that the sample leaves out.
  const Integer omitted = places - (sample.source->size() - length + 1);
  const auto recurrence = omitted > 0 ? factor_recurrence(*subject.word(), sample, n) : std::nullopt;
  if (omitted > 0 && !recurrence)
    throw LimitError("the period of this word is too long to count its factors");
  const auto shares = recurrence ? recurrence->frequencies(sample.budget) : std::nullopt;

  Factors result{{}, Status::observed, sample.provenance};
  FrequencyTexts texts{Algebraic(places)};
  sample.factors->for_each_factor(length, [&](const Occurrences& found) {
    Integer count = found.count;
    if (shares)
      count += (shares->weights[shares->of_factor[result.rows.size()]] * Algebraic(omitted) / shares->total)
                   .scaled_floor(0);
    texts.fill(
        result.rows.emplace_back(FactorRow{.position = found.first, .returns = found.returns().size()}),
        count, count);
  });
  return result;
}

Factors certified_factors(const MorphicWord& word, Sample sample, const FactorRecurrence& recurrence,
                          const Integer& n, const MeasureOptions& options) {
  const Integer length = sample.sampled_length(n);
  const auto& kinds = recurrence.kinds();
  const auto needs = [&](const Sample& taken) {
    Integer needed = n;
    auto kind = kinds.begin();
    taken.factors->for_each_factor(length, [&](const Occurrences& found) {
      if (*kind++ == Occurs::infinitely_often) needed = std::max(needed, length_for_returns(found, n, taken));
    });
    return needed;
  };
  const bool has_transient = std::ranges::count(kinds, Occurs::finitely_often) > 0;
  sample = take_enough_factors(std::move(sample), word, needs, options, Effort::exact,
                               has_transient ? recurrence.transient_length() : 0);

  const auto frequencies = recurrence.frequencies(options.budget);
  FrequencyTexts texts(frequencies ? frequencies->total : Algebraic());
  Factors result{{}, Status::certified, sample.provenance};
  sample.factors->for_each_factor(length, [&](const Occurrences& found) {
    const std::size_t i = result.rows.size();
    FactorRow& row = result.rows.emplace_back(FactorRow{
        .position = found.first, .has_infinitely_many_returns = kinds[i] == Occurs::with_unbounded_gaps});
    if (frequencies)
      texts.fill(row, frequencies->of_factor[i], frequencies->weights[frequencies->of_factor[i]]);
    const auto transient =
        kinds[i] == Occurs::finitely_often ? std::optional(recurrence.transient_length()) : std::nullopt;
    if (!row.has_infinitely_many_returns && has_all_returns(found, n, sample, transient))
      row.returns = found.returns().size();
  });
  return result;
}

}  // namespace

Factors list_factors(const Subject& subject, const Integer& length, const MeasureOptions& options) {
  const BudgetScope scope(options.budget);
  require_length(length);
  if (length == 0) {  // the empty word returns after each letter
    const ComplexityTable table = measure_complexity(subject, 1, options);
    return {{{0, "1", "1", table.row(1).complexity}}, table.provenance().status(1), table.provenance()};
  }
  if (length >= most_listed)
    require_few_factors(measure_complexity(subject, length, options).row(length).complexity, length);
  Sample sample = take_factors(subject, length, options);
  if (sample.sampled_length(length) > sample.source->size()) return {{}, Status::observed, sample.provenance};
  const Integer size = total_length(sample.factors->first_occurrences(sample.sampled_length(length)));
  require_few_factors(size, length);
  const auto memory = options.budget.reserve(saturate(size) * 400, "the list of factors");
  const auto recurrence =
      subject.length() ? std::nullopt : factor_recurrence(*subject.word(), sample, length);
  return recurrence ? certified_factors(*subject.word(), std::move(sample), *recurrence, length, options)
                    : observed_factors(subject, sample, length);
}

}  // namespace morphic

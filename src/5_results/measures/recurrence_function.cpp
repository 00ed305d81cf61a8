#include "morphic/measure/recurrence.hpp"

#include "core/budget_scope.hpp"
#include "measures/complete_returns.hpp"
#include "measures/recurrence_function.hpp"
#include "measures/size_checks.hpp"
#include "morphic_words/pansiot_pisot_growth.hpp"

namespace morphic {
namespace {

Integer appearance_in(const Sample& sample, const Integer& n) {
  return n == 0 ? n : sample.factors->first_occurrences(sample.sampled_length(n)).back().to - 1 + n;
}

}  // namespace

Integer recurrence_in(const Sample& sample, const Integer& n) {
  const Integer length = sample.sampled_length(n);
  if (n == 0 || length > sample.source->size()) return 0;
  const Integer window = sample.factors->recurrence(length);
  const auto& periodic = sample.periodic;
  // A window that long has to reach back into the preperiod, over all that is left out.
  if (periodic && periodic->omitted && window >= periodic->settled + length)
    return window + *periodic->omitted;
  return window + n - length;
}

std::optional<Integer> first_unbounded_gaps(const MorphicWord& word, const Integer& last,
                                            const MeasureOptions& options, Effort effort) {
  constexpr std::uint64_t longest_tried = 1U << 14U;
  const auto& periodic = word.eventual_period();
  if (periodic ? periodic->preperiod.empty() : analyze_growth(word).primitive) return std::nullopt;
  bool is_known = true;
  const auto has_gaps = [&](const Integer& n) {
    const auto recurrence = factor_recurrence(word, take_factors(word, n, options, effort), n);
    is_known = recurrence.has_value();
    return recurrence && std::ranges::any_of(recurrence->kinds(),
                                             [](Occurs kind) { return kind != Occurs::infinitely_often; });
  };
  const Integer most =
      periodic ? last : std::min<Integer>(last, effort == Effort::quick ? longest_tried / 16 : longest_tried);
  Integer low = 0;
  Integer high = 1;
  for (; high > most || !has_gaps(high); high = std::min(2 * high, most)) {
    if (high >= most || !is_known) return std::nullopt;
    low = high;
  }
  while (high - low > 1) {
    const Integer middle = (low + high) / 2;
    (has_gaps(middle) ? high : low) = middle;
  }
  return high;
}

RecurrenceTable::Staircase::Staircase(const Subject& subject, const Sample& sample, const Integer& from,
                                      Integer to, const std::function<Integer(const Integer&)>& value)
    : ceiling(sample.periodic ? subject.length() : sample.source->size()), provenance(sample.provenance) {
  if (ceiling) to = std::min(to, *ceiling);
  if (from > to) return;
  jumps[from] = value(from);
  // A range holds no jump if its end is what the last jump gives, and is below the ceiling.
  std::vector<std::pair<Integer, Integer>> ends{{to, from == to ? jumps[from] : value(to)}};
  for (Integer done = from; !ends.empty() && (*this)(done) != ceiling;) {
    const auto [n, height] = ends.back();
    if (n <= done + 1 || (height == (*this)(n) && height != ceiling)) {
      if (height != (*this)(n)) jumps[n] = height;
      done = n;
      ends.pop_back();
    } else {
      ends.emplace_back((done + n) / 2, value((done + n) / 2));
    }
  }
}

Integer RecurrenceTable::Staircase::operator()(const Integer& n) const {
  if (ceiling && n > *ceiling) return 0;
  const auto& [start, height] = *std::prev(jumps.upper_bound(n));
  return ceiling ? std::min(*ceiling, height + n - start) : height + n - start;
}

RecurrenceTable::RecurrenceTable(const Subject& subject, const Integer& from, const Integer& to,
                                 const MeasureOptions& options, Effort effort) {
  if (!subject.length()) infinite_from_ = first_unbounded_gaps(*subject.word(), to, options, effort);
  const Integer last_finite = infinite_from_ ? *infinite_from_ - 1 : to;
  const auto fill = [&](Staircase& stairs, const Sample& sample, const Integer& last, auto value) {
    stairs = {subject, sample, from, last, [&](const Integer& n) { return value(sample, n); }};
  };
  Sample sample = take_factors(subject, to, options, effort);
  fill(appearance_, sample, to, appearance_in);
  if (from > last_finite) return;
  const auto needs = [&](const Sample& taken) { return recurrence_in(taken, last_finite); };
  fill(recurrence_, take_enough_factors(std::move(sample), subject, needs, options, effort), last_finite,
       recurrence_in);
}

RecurrenceRow RecurrenceTable::row(const Integer& n) const {
  RecurrenceRow row{n, std::nullopt, appearance_(n), appearance_.provenance.status(n)};
  if (infinite_from_ && n >= *infinite_from_) return row;
  row.recurrence = recurrence_(n);
  // An eventually periodic word's sample stands for all lengths.
  if (recurrence_.ceiling)
    row.status = std::min(row.status, recurrence_.provenance.status(std::max(n, *row.recurrence)));
  return row;
}

std::vector<Integer> RecurrenceTable::jumps() const {
  std::vector<Integer> lengths;
  lengths.reserve(recurrence_.jumps.size());
  for (const auto& [n, height] : recurrence_.jumps) lengths.push_back(n);
  return lengths;
}

Provenance measure_recurrence(const Subject& subject, const Integer& from, const Integer& to,
                              const std::function<void(const RecurrenceRow&)>& visit,
                              const MeasureOptions& options) {
  const BudgetScope scope(options.budget);
  require_length(std::min(from, to));
  const RecurrenceTable table(subject, from, to, options, Effort::exact);
  for (Integer n = from; n <= to; ++n) visit(table.row(n));
  return table.provenance();
}

}  // namespace morphic

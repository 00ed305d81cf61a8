// This file finds the longest run of each period, on samples that grow until the rows are certified.
#include "morphic/measure/periods.hpp"

#include <algorithm>
#include <map>

#include "measures/from_sample.hpp"
#include "morphic/core/error.hpp"
#include "morphic_words/unbounded_powers.hpp"

namespace morphic {

std::vector<PeriodicFactor> longest_of_each_period(const Sample& sample, const Integer& max_period,
                                                   const Fraction& min_exponent) {
  constexpr std::uint64_t row_bytes = 600;  // with the copies that callers make
  Budget::Reservation memory = sample.budget.reserve(0, "the list of periods");
  std::map<Integer, PeriodicFactor> longest;
  sample.source->for_each_repetition(max_period, min_exponent, [&](PeriodicFactor run) {
    const auto& periodic = sample.periodic;
    if (periodic && run.period == periodic->period && run.position + run.length == sample.source->size()) {
      run.length += periodic->omitted.value_or(0);
    }
    const auto [entry, is_new] = longest.try_emplace(run.period, run);
    if (is_new && longest.size() % 1024 == 0) memory.resize(longest.size() * row_bytes);
    PeriodicFactor& best = entry->second;
    if (run.length > best.length || (run.length == best.length && run.position < best.position))
      best = std::move(run);
  });
  std::vector<PeriodicFactor> runs;
  runs.reserve(longest.size());
  for (auto& [period, run] : longest) runs.push_back(std::move(run));
  return runs;
}

std::vector<Repetition> repetitions_of(const Sample& sample, const Subject& subject,
                                       const Integer& max_period, const Fraction& min_exponent) {
  std::map<Integer, Repetition> by_period;
  for (const PeriodicFactor& run : longest_of_each_period(sample, max_period, min_exponent)) {
    by_period[run.period] = {run.period, run.length, run.position, sample.provenance.status(run.length + 1)};
  }
  if (const auto& word = subject.word(); word && !subject.length()) {
    std::optional<Integer> tail;
    if (const auto& periodic = word->eventual_period()) tail = periodic->preperiod.size();
    for (const Word& root : unbounded_powers(*word, sample.budget)) {
      if (root.size() <= max_period)
        by_period[root.size()] = {root.size(), std::nullopt, tail, Status::certified};
    }
  }
  std::vector<Repetition> rows;
  rows.reserve(by_period.size());
  for (auto& [period, row] : by_period) rows.push_back(std::move(row));
  return rows;
}

Repetitions find_repetitions(const Subject& subject, const Integer& max_period, const Fraction& min_exponent,
                             const MeasureOptions& options) {
  if (min_exponent < Fraction{2, 1})
    throw InputError("the least exponent must be 2 or more; `constants` gives critical exponents below 2");
  if (max_period < 0) throw InputError("a period cannot be negative");
  // The powers are sought before a sample takes up the memory.
  if (!subject.length()) unbounded_powers(*subject.word(), options.budget);

  // A longest factor is certified by all factors one letter longer, so its length sets the next aim.
  constexpr int max_rounds = 24;
  Repetitions result;
  std::vector<Repetition> rows;
  Integer aim = 3 * max_period + 1;
  for (int round = 0; round < max_rounds; ++round) {
    const Sample sample = take_sample(subject, aim, options);
    // Unless the sample is the subject, a lower exponent in it may stand for a higher one.
    rows = repetitions_of(sample, subject, max_period,
                          subject.length() && !sample.periodic ? min_exponent : Fraction{2, 1});
    result.provenance = sample.provenance;
    Integer longest = 0;
    for (const Repetition& row : rows) longest = std::max(longest, row.length.value_or(0));
    const Integer certified = sample.provenance.certified_length.value_or(0);
    if (certified < aim || longest < certified) break;
    aim = longest + longest / 2;
  }

  const auto& certified = result.provenance.certified_length;
  result.complete_to = certified ? std::min(max_period, *certified / 2) : max_period;
  for (Repetition& row : rows) {
    if (!row.length || !(Fraction{*row.length, row.period} < min_exponent)) {
      result.rows.push_back(std::move(row));
    } else if (certified && row.status != Status::certified) {
      result.complete_to = std::min(result.complete_to, row.period - 1);
    }
  }
  return result;
}

}  // namespace morphic

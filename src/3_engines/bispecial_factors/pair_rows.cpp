#include "bispecial_factors/pair_rows.hpp"

#include <algorithm>

#include "core/format.hpp"
#include "morphic/core/error.hpp"

namespace morphic::bispecial {
namespace {

template <class Sequence>
void leave_behind(std::size_t terms, Sequence& sequence, const Polynomial& recurrence, BestPairs& sporadic) {
  for (; terms > 0; --terms) {
    const Integer key = step_on(recurrence, sequence.lengths);
    sporadic.add(key, step_on(recurrence, sequence.values));
  }
}

/// Finds an index from which b[m + shift] is outdone by a[m], if one is proved.
std::optional<std::size_t> outdone_from(const LengthSequence& a, const LengthSequence& b, std::size_t shift,
                                        OutdoneBy rule, const Rounds& rounds, StepLimit& steps) {
  if (rule == OutdoneBy::same_key && (shift > 0 || a.lengths != b.lengths)) return std::nullopt;
  const std::size_t last = rounds.degree() - 1 - shift;
  steps.spend(2);
  // These terms only choose what to try.
  if (a.lengths[last] > b.lengths[last + shift] || a.values[last] < b.values[last + shift])
    return std::nullopt;
  std::size_t from = 0;
  for (const int sign : {1, -1}) {
    steps.spend(40 * rounds.degree() * rounds.degree());
    const auto list = sign > 0 ? &LengthSequence::lengths : &LengthSequence::values;
    const Terms lead = termwise_difference(rounds.recurrence, b.*list, shift, a.*list);
    const std::optional<Tail> tail = lead == Terms(lead.size()) ? Tail{0, 0} : rounds.asymptotics->tail(lead);
    if (!tail || tail->sign == -sign) return std::nullopt;
    from = std::max(from, tail->from + shift);
  }
  return from;
}

void drop_outdone(std::vector<LengthSequence>& sequences, const Rounds& rounds, BestPairs& sporadic,
                  StepLimit& steps) {
  for (LengthSequence& b : sequences) {
    for (const LengthSequence& a : sequences) {
      for (std::size_t shift = 0; shift < 2 && &a != &b && a.change != 0 && b.change != 0; ++shift) {
        const auto from = outdone_from(a, b, shift, sporadic.rule(), rounds, steps);
        if (!from) continue;
        steps.spend(*from * *from);
        leave_behind(*from, b, rounds.recurrence, sporadic);
        b.change = 0;
      }
    }
  }
  std::erase_if(sequences, [](const LengthSequence& sequence) { return sequence.change == 0; });
}

/// Starts a row at its first pair that is among the best, as far back as it can be continued in them.
void start_among(const std::map<Integer, Integer>& best, const Integer& last, InfiniteRow& row) {
  const auto is_best = [&](const Integer& key, const Integer& value) {
    return best.contains(key) && best.at(key) == value;
  };
  while (row.lengths[0] <= last && !is_best(row.lengths[0], row.values[0])) {
    step_on(row.recurrence, row.lengths);
    step_on(row.recurrence, row.values);
  }
  for (;;) {
    const std::optional<Integer> key = previous_term(row.recurrence, row.lengths);
    const std::optional<Integer> value = previous_term(row.recurrence, row.values);
    if (!key || !value || *key >= row.lengths[0] || !is_best(*key, *value)) return;
    row.lengths.insert(row.lengths.begin(), *key);
    row.values.insert(row.values.begin(), *value);
    row.lengths.pop_back();
    row.values.pop_back();
  }
}

template <class Visit>
void for_each_pair(const PairRow& row, const Integer& last, const Visit& visit) {
  const Polynomial recurrence = recurrence_of(row.recurrence);
  Terms keys = row.keys;
  Terms values = row.values;
  while (!row.recurrence.empty() && keys.back() <= last) {
    keys.push_back(next_term(recurrence, keys));
    values.push_back(next_term(recurrence, values));
  }
  for (std::size_t i = 0; i < values.size() && keys[i] <= last; ++i) visit(keys[i], values[i]);
}

}  // namespace

void BestPairs::add(const Integer& key, const Integer& value) {
  if (at(key) >= value) return;
  auto later = std::next(pairs_.insert_or_assign(key, value).first);
  while (rule_ == OutdoneBy::earlier_key && later != pairs_.end() && later->second <= value)
    later = pairs_.erase(later);
}

Integer BestPairs::at(const Integer& key) const {
  const auto after = pairs_.upper_bound(key);
  if (after == pairs_.begin()) return -1;
  return rule_ == OutdoneBy::earlier_key || std::prev(after)->first == key ? std::prev(after)->second : -1;
}

std::vector<PairRow> pair_rows(const std::map<Integer, Integer>& pairs) {
  std::vector<PairRow> rows(pairs.empty() ? 0 : 1);
  for (const auto& [key, value] : pairs) {
    rows[0].keys.push_back(key);
    rows[0].values.push_back(value);
  }
  return rows;
}

std::vector<PairRow> pair_rows(BestPairs sporadic, std::vector<LengthSequence> sequences,
                               const Rounds& rounds, StepLimit& steps) {
  const Polynomial& recurrence = rounds.recurrence;
  for (LengthSequence& sequence : sequences) {
    steps.spend(100 * rounds.degree() * rounds.degree());
    confirm_recurrence(recurrence, sequence.lengths);
    confirm_recurrence(recurrence, sequence.values);
  }
  move_to_one_scale(sequences, recurrence, rounds.ratio, [&](const LengthSequence& sequence) {
    sporadic.add(sequence.lengths[0], sequence.values[0]);
  });
  drop_outdone(sequences, rounds, sporadic, steps);
  // All move on alike to where they increase, so that they stay on one scale.
  std::size_t from = 0;
  for (const LengthSequence& sequence : sequences) {
    const auto increasing = rounds.asymptotics->positive_from(
        termwise_difference(recurrence, sequence.lengths, 1, sequence.lengths));
    if (!increasing) throw LimitError("a family of its bispecial factors could not be shown to grow");
    from = std::max(from, *increasing);
  }
  for (LengthSequence& sequence : sequences) leave_behind(from, sequence, recurrence, sporadic);

  std::vector<InfiniteRow> infinite = interleaved(sequences, rounds);
  for (InfiniteRow& row : infinite) leave_behind(row.early, row, row.recurrence, sporadic);
  const Integer last = sporadic.pairs().empty() ? 0 : sporadic.pairs().rbegin()->first;
  const auto stated = [](const InfiniteRow& row) {
    return PairRow{row.lengths, row.values, row.coefficients()};
  };
  for (const InfiniteRow& row : infinite)
    for_each_pair(stated(row), last,
                  [&](const Integer& key, const Integer& value) { sporadic.add(key, value); });
  std::map<Integer, Integer> unlisted = sporadic.pairs();
  for (InfiniteRow& row : infinite) {
    start_among(sporadic.pairs(), last, row);
    for_each_pair(stated(row), last, [&](const Integer& key, const Integer& value) {
      if (sporadic.at(key) == value) unlisted.erase(key);
    });
  }
  std::ranges::stable_sort(infinite, std::less(), &InfiniteRow::lengths);
  std::vector<PairRow> rows = pair_rows(unlisted);
  std::ranges::transform(infinite, std::back_inserter(rows), stated);
  return rows;
}

BestPairs pairs_up_to(const std::vector<PairRow>& rows, OutdoneBy rule, const Integer& last) {
  BestPairs best(rule);
  for (const PairRow& row : rows)
    for_each_pair(row, last, [&](const Integer& key, const Integer& value) { best.add(key, value); });
  return best;
}

}  // namespace morphic::bispecial

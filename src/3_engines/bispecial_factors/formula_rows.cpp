#include "bispecial_factors/formula_rows.hpp"

#include <algorithm>
#include <cmath>

namespace morphic::bispecial {
namespace {

using Changes = std::map<Integer, std::int64_t>;

/// The lengths increase, and `recurrence` is the least that they obey.
struct InfiniteRow {
  std::int64_t change;
  Polynomial recurrence;
  Terms lengths;
};

/// Returns a[m + shift] - b[m], for as many m as the recurrence needs.
Terms termwise_difference(const Polynomial& recurrence, const Terms& a, std::size_t shift, const Terms& b) {
  const Terms later = extended(recurrence, a, recurrence.size());
  Terms result;
  for (std::size_t m = 0; m + 1 < recurrence.size(); ++m) result.push_back(later[m + shift] - b[m]);
  return result;
}

/// Takes the terms of the sequences in turn, unless that is no shorter to state. Terms that come before the
/// result increases become sporadic.
std::optional<InfiniteRow> interleave(const std::vector<const SecondDifferences::LengthSequence*>& sequences,
                                      const Rounds& rounds, Changes& sporadic) {
  const std::size_t count = sequences.size();
  std::size_t apart = 0;
  std::size_t from = 0;
  Terms terms(count * rounds.degree());
  Polynomial recurrence(terms.size() + 1);
  for (std::size_t m = 0; m <= rounds.degree(); ++m) recurrence[m * count] = rounds.recurrence[m];
  for (std::size_t i = 0; i < count; ++i) {
    const Terms& lengths = sequences[i]->lengths;
    for (std::size_t m = 0; m < rounds.degree(); ++m) terms[m * count + i] = lengths[m];
    apart += least_recurrence(rounds.recurrence, lengths).size() - 1;
    if (count == 1) break;
    const auto increasing = rounds.asymptotics->positive_from(termwise_difference(
        rounds.recurrence, sequences[(i + 1) % count]->lengths, (i + 1) / count, lengths));
    if (!increasing) return std::nullopt;
    from = std::max(from, *increasing);
  }
  InfiniteRow row{sequences[0]->change, least_recurrence(recurrence, terms), std::move(terms)};
  if (count > 1 && row.recurrence.size() > apart) return std::nullopt;
  row.lengths.resize(row.recurrence.size() - 1);
  for (from *= count; from > 0; --from) sporadic[step_on(row.recurrence, row.lengths)] += row.change;
  return row;
}

/// Merges sequences of one change whose scales are evenly spread over a round, as many at a time as possible.
std::vector<InfiniteRow> merge_sequences(SecondDifferences& differences, const Rounds& rounds) {
  std::multimap<double, const SecondDifferences::LengthSequence*> left;  // The key is the place in the round.
  const double round = logarithm(rounds.ratio);
  for (const SecondDifferences::LengthSequence& sequence : differences.sequences)
    left.emplace(logarithm(sequence.scale) / round, &sequence);
  const auto find = [&](double place, std::int64_t change) {
    constexpr double tolerance = 1e-9;
    const auto end = left.upper_bound(place + tolerance);
    const auto found = std::find_if(left.lower_bound(place - tolerance), end,
                                    [&](const auto& entry) { return entry.second->change == change; });
    return found == end ? nullptr : found->second;
  };
  std::vector<InfiniteRow> rows;
  while (!left.empty()) {
    const auto [place, first] = *left.begin();
    for (std::size_t count = left.size();; --count) {
      std::vector<const SecondDifferences::LengthSequence*> sequences{first};
      while (sequences.size() < count && sequences.back() != nullptr)
        sequences.push_back(
            find(place + static_cast<double>(sequences.size()) / static_cast<double>(count), first->change));
      auto row =
          sequences.back() == nullptr ? std::nullopt : interleave(sequences, rounds, differences.sporadic);
      if (!row) continue;
      rows.push_back(std::move(*row));
      std::erase_if(left, [&](const auto& entry) { return std::ranges::count(sequences, entry.second) > 0; });
      break;
    }
  }
  return rows;
}

/// Moves the start of a row back as far as it still increases, and makes up for that in the sporadic changes.
void start_early(InfiniteRow& row, Changes& sporadic) {
  for (;;) {
    const std::optional<Integer> before = previous_term(row.recurrence, row.lengths);
    if (!before || *before < 0 || *before >= row.lengths[0]) return;
    row.lengths.insert(row.lengths.begin(), *before);
    row.lengths.pop_back();
    sporadic[*before] -= row.change;
  }
}

/// Moves the start on to where the fewest sporadic lengths are left, besides 0. Returns whether it moved.
bool start_later(InfiniteRow& row, Changes& sporadic) {
  std::size_t best = 0;
  Terms terms = row.lengths;
  std::int64_t saved = 0;
  std::int64_t most_saved = 0;
  for (std::size_t steps = 1; terms[0] <= sporadic.rbegin()->first; ++steps) {
    const Integer length = step_on(row.recurrence, terms);
    const auto found = sporadic.find(length);
    const std::int64_t change = found == sporadic.end() ? 0 : found->second;
    if (length > 0) saved += (change != 0 ? 1 : 0) - (change + row.change != 0 ? 1 : 0);
    if (saved <= most_saved) continue;
    most_saved = saved;
    best = steps;
  }
  for (std::size_t steps = best; steps > 0; --steps)
    sporadic[step_on(row.recurrence, row.lengths)] += row.change;
  return best > 0;
}

Polynomial recurrence_of(const FormulaRow& row) {
  Polynomial recurrence{1};
  for (const Integer& coefficient : row.recurrence) recurrence.insert(recurrence.begin(), -coefficient);
  return recurrence;
}

}  // namespace

Formula formula_of(SecondDifferences differences, const Rounds* rounds) {
  std::vector<InfiniteRow> rows =
      differences.sequences.empty() ? std::vector<InfiniteRow>() : merge_sequences(differences, *rounds);
  for (InfiniteRow& row : rows) start_early(row, differences.sporadic);
  for (bool moved = true; std::exchange(moved, false);) {
    for (InfiniteRow& row : rows) moved = start_later(row, differences.sporadic) || moved;
  }
  Formula formula;
  for (const auto& entry : differences.sporadic) {
    if (entry.second == 0) continue;
    auto row = std::ranges::find(formula.rows, Integer(entry.second), &FormulaRow::change);
    if (row == formula.rows.end()) row = formula.rows.insert(row, {entry.second, {}, {}});
    row->lengths.push_back(entry.first);
  }
  std::ranges::stable_sort(rows, std::less(), &InfiniteRow::lengths);
  for (const auto& [change, recurrence, lengths] : rows) {
    FormulaRow& row = formula.rows.emplace_back(FormulaRow{change, lengths, {}});
    for (std::size_t power = lengths.size(); power-- > 0;) row.recurrence.push_back(-recurrence[power]);
  }
  return formula;
}

Terms lengths_up_to(const FormulaRow& row, const Integer& last) {
  Terms lengths = row.lengths;
  const Polynomial recurrence = recurrence_of(row);
  while (!row.recurrence.empty() && lengths.back() <= last) lengths.push_back(next_term(recurrence, lengths));
  lengths.erase(std::ranges::upper_bound(lengths, last), lengths.end());
  return lengths;
}

std::map<Integer, Integer> corners_of(const Formula& formula, const std::optional<Integer>& last) {
  std::map<Integer, Integer> corners{{0, 0}};
  for (const FormulaRow& row : formula.rows) {
    if (!last && !row.recurrence.empty()) continue;
    for (const Integer& length : last ? lengths_up_to(row, *last) : row.lengths)
      corners[length] += row.change;
  }
  return corners;
}

bool alternate(const FormulaRow& a, const FormulaRow& b) {
  const Polynomial both =
      multiply(recurrence_of(a), without_common_factors(recurrence_of(b), recurrence_of(a)));
  const Terms first = extended(recurrence_of(a), a.lengths, both.size());
  const Terms second = extended(recurrence_of(b), b.lengths, both.size());
  Asymptotics asymptotics(both);
  return asymptotics.positive_from(termwise_difference(both, second, 0, first)) == 0U &&
         asymptotics.positive_from(termwise_difference(both, first, 1, second)) == 0U;
}

}  // namespace morphic::bispecial

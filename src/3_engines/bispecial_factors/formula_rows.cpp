#include "bispecial_factors/formula_rows.hpp"

#include <algorithm>

namespace morphic::bispecial {
namespace {

using Changes = std::map<Integer, std::int64_t>;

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

}  // namespace

Formula formula_of(CountChanges changes, const Rounds* rounds) {
  std::vector<InfiniteRow> rows =
      changes.sequences.empty() ? std::vector<InfiniteRow>() : interleaved(changes.sequences, *rounds);
  for (InfiniteRow& row : rows) {
    for (; row.early > 0; --row.early) changes.sporadic[step_on(row.recurrence, row.lengths)] += row.change;
    start_early(row, changes.sporadic);
  }
  for (bool moved = true; std::exchange(moved, false);) {
    for (InfiniteRow& row : rows) moved = start_later(row, changes.sporadic) || moved;
  }
  Formula formula;
  for (const auto& entry : changes.sporadic) {
    if (entry.second == 0) continue;
    auto row = std::ranges::find(formula.rows, Integer(entry.second), &FormulaRow::change);
    if (row == formula.rows.end()) row = formula.rows.insert(row, {entry.second, {}, {}});
    row->lengths.push_back(entry.first);
  }
  std::ranges::stable_sort(rows, std::less(), &InfiniteRow::lengths);
  for (const InfiniteRow& row : rows) formula.rows.push_back({row.change, row.lengths, row.coefficients()});
  return formula;
}

Terms lengths_up_to(const FormulaRow& row, const Integer& last) {
  Terms lengths = row.lengths;
  const Polynomial recurrence = recurrence_of(row.recurrence);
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

}  // namespace morphic::bispecial

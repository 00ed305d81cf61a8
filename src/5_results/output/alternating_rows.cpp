#include "output/alternating_rows.hpp"

#include <algorithm>
#include <cmath>

#include "bispecial_factors/interleaving.hpp"
#include "core/format.hpp"

namespace morphic {
namespace {

constexpr std::size_t most_turns = 6;
constexpr std::size_t highest_degree = 16;

Recurrent every(std::size_t stride, std::size_t residue, const Recurrent& sequence,
                const Polynomial& recurrence) {
  if (sequence.terms.empty()) return {};
  const Terms all = extended(sequence.recurrence, sequence.terms, stride * recurrence.size());
  Recurrent some{recurrence, {}};
  for (std::size_t m = 0; m + 1 < recurrence.size(); ++m) some.terms.push_back(all[residue + m * stride]);
  return some;
}

/// Splits the rows that seem to grow more slowly than others, and gives all one recurrence.
std::vector<Turn> at_one_pace(const std::vector<Turn>& rows) {
  std::vector<double> paces;
  for (const Turn& row : rows) {
    if (row.lengths.terms.size() > highest_degree) return {};
    const Terms far = extended(row.lengths.recurrence, row.lengths.terms, 121);
    paces.push_back(log10_of(far[120]) - log10_of(far[60]));
  }
  std::vector<std::size_t> strides;
  std::size_t count = 0;
  Polynomial recurrence{1};
  for (std::size_t i = 0; i < rows.size(); ++i) {
    count += strides.emplace_back(static_cast<std::size_t>(std::llround(std::ranges::max(paces) / paces[i])));
    if (count > most_turns) return {};
    recurrence =
        least_common_multiple(recurrence, recurrence_of_every(strides[i], rows[i].lengths.recurrence));
  }
  std::vector<Turn> turns;
  for (std::size_t i = 0; i < rows.size() && recurrence.size() <= highest_degree; ++i) {
    for (std::size_t residue = 0; residue < strides[i]; ++residue)
      turns.push_back({rows[i].change, every(strides[i], residue, rows[i].lengths, recurrence),
                       every(strides[i], residue, rows[i].values, recurrence)});
  }
  return turns;
}

bool increase(const std::vector<Turn>& turns, Recurrent Turn::*list, Asymptotics& asymptotics) {
  for (std::size_t i = 0; i < turns.size() && !(turns[i].*list).terms.empty(); ++i) {
    const Recurrent& own = turns[i].*list;
    const Terms lead = bispecial::termwise_difference(
        own.recurrence, (turns[(i + 1) % turns.size()].*list).terms, (i + 1) / turns.size(), own.terms);
    if (std::ranges::min(lead) <= 0 || asymptotics.positive_from(lead) != 0U) return false;
  }
  return true;
}

}  // namespace

std::vector<Turn> turns_of(const MeasureFormula& formula) {
  std::vector<Turn> turns;
  Integer last = 0;
  Integer highest = 0;
  const auto add = [&](const Integer& change, const Terms& lengths, const Terms& values,
                       const Terms& coefficients) {
    const Polynomial recurrence = bispecial::recurrence_of(coefficients);
    if (!coefficients.empty()) return turns.push_back({change, {recurrence, lengths}, {recurrence, values}});
    last = std::max(last, lengths.back());
    if (!values.empty()) highest = std::max(highest, values.back());
  };
  for (const FormulaRow& row : formula.changes.rows) add(row.change, row.lengths, {}, row.recurrence);
  for (const PairRow& row : formula.pairs) add(0, row.keys, row.values, row.recurrence);
  turns = at_one_pace(turns);
  if (turns.empty()) return turns;
  Asymptotics asymptotics(turns[0].lengths.recurrence);
  for (std::size_t skipped = 0; skipped < 24; ++skipped) {
    std::ranges::stable_sort(turns, {}, [](const Turn& turn) { return turn.lengths.terms[0]; });
    auto& [change, lengths, values] = turns[0];
    if (lengths.terms[0] >= last && (values.terms.empty() || values.terms[0] >= highest) &&
        increase(turns, &Turn::lengths, asymptotics) && increase(turns, &Turn::values, asymptotics))
      return turns;
    last = std::max(last, step_on(lengths.recurrence, lengths.terms));
    if (!values.terms.empty()) highest = std::max(highest, step_on(values.recurrence, values.terms));
  }
  return {};
}

}  // namespace morphic

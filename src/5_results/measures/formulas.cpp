#include "measures/formulas.hpp"

#include "bispecial_factors/pair_rows.hpp"
#include "core/budget_scope.hpp"
#include "core/format.hpp"
#include "measures/from_prefix.hpp"
#include "measures/recurrence_function.hpp"
#include "morphic/core/error.hpp"
#include "morphic/measure/periods.hpp"
#include "morphic_words/unbounded_powers.hpp"

namespace morphic {
namespace {

Integer both_parts(const EventualPeriod& parts) { return parts.preperiod.size() + parts.period.size(); }

void require_certified(Status status) {
  if (status == Status::observed)
    throw LimitError("no prefix of it could be shown to hold the factors that are needed");
}

Formula rows_up_to(const PalindromeCounts& counts, const Integer& last) {
  return bispecial::formula_of({{counts.changes().begin(), counts.changes().upper_bound(last)}}, nullptr);
}

Counted counted_by(Measure measure) { return static_cast<Counted>(static_cast<int>(measure) - 1); }

bispecial::OutdoneBy rule_of(Measure measure) {
  return measure == Measure::periods ? bispecial::OutdoneBy::same_key : bispecial::OutdoneBy::earlier_key;
}

}  // namespace

const std::vector<std::string>& measure_names() {
  static const std::vector<std::string> names{"complexity",  "right-special", "left-special", "bispecial",
                                              "palindromes", "recurrence",    "periods"};
  return names;
}

std::vector<std::optional<Integer>> MeasureFormula::at(const std::vector<Integer>& lengths) const {
  std::vector<std::optional<Integer>> values;
  if (lengths.empty()) return values;
  if (lengths[0] < 0) throw InputError("a factor cannot have a negative length");
  const bispecial::BestPairs best = bispecial::pairs_up_to(pairs, rule_of(measure), lengths.back());
  const std::map<Integer, Integer> corners = bispecial::corners_of(changes, lengths.back());
  auto next = corners.begin();
  std::array<Integer, 2> by_parity;
  Integer moment = 0;
  for (const Integer& n : lengths) {
    for (; next != corners.end() && next->first <= n; ++next) {
      by_parity.at(bit_test(next->first, 0) ? 1 : 0) += next->second;
      moment += next->first * next->second;
    }
    const Integer sum = by_parity[0] + by_parity[1];
    std::optional<Integer>& value = values.emplace_back(sum);
    if (measure == Measure::complexity) value = 1 + sum * n - moment;
    if (measure == Measure::bispecial) value = corners.contains(n) ? corners.at(n) : 0;
    if (measure == Measure::palindromes) value = by_parity.at(bit_test(n, 0) ? 1 : 0);
    if (measure == Measure::recurrence) value = n == 0 ? 0 : n + best.at(n);
    if (measure == Measure::periods) value = std::max<Integer>(best.at(n), 0);
    for (const PairRow& row : pairs) {
      if (row.values.empty() && (measure == Measure::periods ? row.keys[0] == n : row.keys[0] <= n))
        value.reset();
    }
  }
  return values;
}

std::vector<Integer> MeasureFormula::listed(const Integer& last) const {
  Formula all = changes;
  for (const PairRow& row : pairs) all.rows.push_back({0, row.keys, row.recurrence});
  std::vector<Integer> lengths;
  for (const auto& [length, change] : bispecial::corners_of(all, last)) lengths.push_back(length);
  return lengths;
}

bispecial::Theorem& Formulas::theorem() {
  if (!theorem_) theorem_ = std::make_shared<bispecial::Theorem>(word_, bispecial::patient_steps, budget_);
  return *theorem_;
}

MeasureFormula Formulas::of(Measure measure, const Fraction& min_exponent) {
  if (measure == Measure::periods) return {measure, {}, periods(min_exponent), min_exponent};
  if (measure == Measure::recurrence) return {measure, {}, recurrence()};
  if (measure == Measure::palindromes) return {measure, palindromes()};
  return {measure, theorem().formula(measure == Measure::complexity ? std::nullopt
                                                                    : std::optional(counted_by(measure)))};
}

Formula Formulas::palindromes() {
  // A longer palindrome lies in the periodic part, where it goes on as exactly one palindrome.
  if (const auto& parts = word_.eventual_period()) {
    const Integer last = 2 * both_parts(*parts) + 2;
    return rows_up_to(certified_palindromes(word_, last, budget_).value(), last);
  }
  // A search among short factors is quicker than the derivation, and ends most words.
  constexpr int short_length = 16;
  for (Integer last = short_length; last < power_of_ten(60); last *= last < 1000 ? 4 : last) {
    const std::optional<PalindromeCounts> counts = certified_palindromes(word_, last, budget_);
    if (counts && counts->changes().upper_bound(last) == counts->changes().end())
      return rows_up_to(*counts, last);
    if (const auto& found = theorem().palindromes()) return found->formula();
    require_certified(counts ? Status::certified : Status::observed);
  }
  throw LimitError("ever longer palindromes occur in it, but do not recur");
}

std::vector<PairRow> Formulas::periods(const Fraction& min_exponent) {
  if (min_exponent < Fraction{2, 1})
    throw InputError("the least exponent must be 2 or more; `constants` gives critical exponents below 2");
  const auto& parts = word_.eventual_period();
  if (!parts) return theorem().periods_formula(min_exponent);
  // A square with a longer period would hold the word's own period twice, and so have that one.
  const Repetitions found =
      find_repetitions(word_, 2 * both_parts(*parts), min_exponent, {Engine::automatic, budget_});
  std::map<Integer, Integer> finite;
  for (const Repetition& row : found.rows) {
    require_certified(row.status);
    if (row.length) finite[row.period] = *row.length;
  }
  std::vector<PairRow> rows = bispecial::pair_rows(finite);
  rows.push_back({{parts->period.size()}, {}, {}});
  return rows;
}

std::vector<PairRow> Formulas::measured_recurrence(const Integer& last) {
  const RecurrenceTable table(word_, 1, last, {Engine::automatic, budget_}, Effort::exact);
  bispecial::BestPairs best(bispecial::OutdoneBy::earlier_key);
  std::optional<Integer> infinite_from = table.infinite_from();
  for (const Integer& n : table.jumps()) best.add(n, table.row(n).recurrence.value() - n);
  if (!best.pairs().empty()) require_certified(table.row(infinite_from ? *infinite_from - 1 : last).status);
  std::vector<PairRow> rows = bispecial::pair_rows(best.pairs());
  if (infinite_from) rows.push_back({{*infinite_from}, {}, {}});
  return rows;
}

std::vector<PairRow> Formulas::recurrence() {
  // A factor as long as both parts occurs once in each period, or only in the preperiod.
  if (const auto& parts = word_.eventual_period()) return measured_recurrence(both_parts(*parts) + 1);
  std::string reason = "it is not uniformly recurrent, and no short factor is shown to have unbounded gaps";
  try {
    if (unbounded_powers(word_, budget_).empty()) {
      if (auto rows = theorem().recurrence_formula()) return std::move(*rows);
    }
  } catch (const LimitError& error) {
    budget_.check("deriving the formula");
    reason = error.what();
  }
  const auto first =
      first_unbounded_gaps(word_, power_of_ten(6), {Engine::automatic, budget_}, Effort::exact);
  if (!first) throw LimitError(reason);
  return measured_recurrence(*first);
}

std::optional<PalindromeCounts> certified_palindromes(const MorphicWord& word, const Integer& longest,
                                                      const Budget& budget) {
  const Prefix prefix = take_prefix(word, longest, {Engine::automatic, budget}, Effort::quick);
  if (prefix.provenance.status(longest) == Status::observed) return std::nullopt;
  return palindromes_in(prefix.text, longest, budget);
}

MeasureFormula find_measure_formula(const MorphicWord& word, Measure measure, const Fraction& min_exponent,
                                    const Budget& budget) {
  const BudgetScope scope(budget);
  try {
    return Formulas(word, budget).of(measure, min_exponent);
  } catch (const LimitError& reason) {
    throw LimitError(std::string("no formula is proved for this word, since ") + reason.what());
  }
}

Integer Formula::complexity(const Integer& n) const {
  return MeasureFormula{Measure::complexity, *this}.at({n})[0].value();
}

Formula find_formula(const MorphicWord& word, const Budget& budget) {
  return find_measure_formula(word, Measure::complexity, {}, budget).changes;
}

std::vector<FormulaRow> find_count_formula(const MorphicWord& word, Counted counted, const Budget& budget) {
  return find_measure_formula(word, static_cast<Measure>(static_cast<int>(counted) + 1), {}, budget)
      .changes.rows;
}

std::vector<PairRow> find_periods_formula(const MorphicWord& word, const Fraction& min_exponent,
                                          const Budget& budget) {
  return find_measure_formula(word, Measure::periods, min_exponent, budget).pairs;
}

std::vector<PairRow> find_recurrence_formula(const MorphicWord& word, const Budget& budget) {
  return find_measure_formula(word, Measure::recurrence, {}, budget).pairs;
}

}  // namespace morphic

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

template <class Prove>
auto proved(const MorphicWord& word, const Budget& budget, const Prove& prove) {
  const BudgetScope scope(budget);
  try {
    Formulas formulas(word, budget);
    return prove(formulas);
  } catch (const LimitError& reason) {
    throw LimitError(std::string("no formula is proved for this word, since ") + reason.what());
  }
}

}  // namespace

bispecial::Theorem& Formulas::theorem() {
  if (!theorem_) theorem_ = std::make_shared<bispecial::Theorem>(word_, bispecial::patient_steps, budget_);
  return *theorem_;
}

Formula Formulas::counts(std::optional<Counted> counted) {
  return counted == Counted::palindromes ? palindromes() : theorem().formula(counted);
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

std::vector<FormulaRow> find_count_formula(const MorphicWord& word, Counted counted, const Budget& budget) {
  return proved(word, budget, [&](Formulas& formulas) { return formulas.counts(counted).rows; });
}

std::vector<PairRow> find_periods_formula(const MorphicWord& word, const Fraction& min_exponent,
                                          const Budget& budget) {
  return proved(word, budget, [&](Formulas& formulas) { return formulas.periods(min_exponent); });
}

std::vector<PairRow> find_recurrence_formula(const MorphicWord& word, const Budget& budget) {
  return proved(word, budget, [](Formulas& formulas) { return formulas.recurrence(); });
}

}  // namespace morphic

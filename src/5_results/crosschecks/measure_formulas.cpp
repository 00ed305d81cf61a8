#include "crosschecks/measure_formulas.hpp"

#include <set>

#include "core/format.hpp"
#include "measures/from_sample.hpp"
#include "measures/recurrence_function.hpp"
#include "morphic/core/error.hpp"
#include "morphic_words/unbounded_powers.hpp"

namespace morphic {
namespace {

std::string claim_of(Measure measure) {
  return "formula of " + measure_names()[static_cast<std::size_t>(measure)];
}

}  // namespace

MeasuredRows::MeasuredRows(MorphicWord word, Integer last, const Budget& budget)
    : word_(std::move(word)),
      last_(std::move(last)),
      options_{Engine::graph, budget},
      sample_(take_factors(word_, last_ * 10'000, options_,
                           unbounded_powers(word_, budget).empty() ? Effort::thorough : Effort::quick)) {}

MeasuredRows::Rows MeasuredRows::counts(Measure measure) {
  // Under unbounded powers the graph stays small only on a short prefix.
  const bool in_prefix = !word_.eventual_period() && !unbounded_powers(word_, options_.budget).empty();
  if (!table_ && in_prefix) {
    auto [repeats, letters] =
        bispecial::repeats_in_prefix(word_, last_, formula_steps(Effort::thorough), options_.budget);
    table_ = complexity_of(Derived{repeats, {Engine::formula, letters, last_ + 1}}, last_);
  } else if (!table_) {
    table_ = complexity_of(sample_,
                           std::clamp<Integer>(sample_.provenance.certified_length.value_or(0) - 1, 0, last_),
                           options_.budget);
  }
  const auto at = [this, measure](const Integer& n) {
    const ComplexityRow row = table_->row(n);
    return std::array<Integer, 4>{row.complexity, row.right_special, row.left_special, row.bispecial}.at(
        static_cast<std::size_t>(measure));
  };
  std::vector<Integer> listed;
  for (Integer& n : table_->breakpoints()) {
    if (n == 0 || measure == Measure::complexity || at(n) != at(n - 1)) listed.push_back(std::move(n));
  }
  return {table_->last(), std::move(listed), at, in_prefix ? "derived words of a prefix" : "graph"};
}

MeasuredRows::Rows MeasuredRows::palindromes() {
  const std::optional<PalindromeCounts> counts = certified_palindromes(word_, last_, options_.budget);
  if (!counts) throw LimitError("no prefix could be certified");
  Rows rows{last_, {}, {}, "grammar"};
  for (const auto& [length, change] : counts->changes()) rows.listed.push_back(length);
  rows.at = [counts](const Integer& n) {
    Integer found;
    counts->for_each(n, n, [&](const Integer& /*length*/, std::int64_t count) { found = count; });
    return found;
  };
  return rows;
}

MeasuredRows::Rows MeasuredRows::periods() {
  Rows rows{std::min(last_, sample_.provenance.certified_length.value_or(0) / 2), {}, {}};
  std::map<Integer, std::optional<Integer>> longest;
  for (const Repetition& row : repetitions_of(sample_, word_, rows.last)) {
    if (row.status != Status::certified) rows.last = std::min(rows.last, row.period - 1);
    longest[row.period] = row.length;
    rows.listed.push_back(row.period);
  }
  rows.at = [longest](const Integer& period) { return longest.contains(period) ? longest.at(period) : 0; };
  return rows;
}

// R(n) - n never falls, so it agrees with the formula everywhere if it does at both ends of each piece. A row
// is certified if the prefix holds all factors as long as its value.
MeasuredRows::Rows MeasuredRows::recurrence(const MeasureFormula& formula) {
  Rows rows{last_, {}, [this](const Integer& n) { return recurrence_in(sample_, n); }};
  const std::vector<Integer> listed = formula.listed(last_);
  const std::vector<std::optional<Integer>> values = formula.at(listed);
  for (std::size_t i = listed.size(); i-- > 1;) {
    if (!values[i] || (!sample_.periodic && *values[i] + rows.last > sample_.provenance.certified_length))
      rows.last = listed[i] - 1;
  }
  return rows;
}

Check MeasuredRows::compare(const MeasureFormula& formula) {
  const Measure measure = formula.measure;
  const Rows rows = measure == Measure::palindromes  ? palindromes()
                    : measure == Measure::periods    ? periods()
                    : measure == Measure::recurrence ? recurrence(formula)
                                                     : counts(measure);
  if (rows.last < 1) throw LimitError("no length could be certified");
  std::set<Integer> around{rows.last};
  for (const std::vector<Integer>& listed : {formula.listed(rows.last), rows.listed}) {
    for (const Integer& n : listed) around.insert({std::max<Integer>(n - 1, 0), n});
  }
  const std::vector<Integer> lengths(around.begin(), around.upper_bound(rows.last));
  const std::vector<std::optional<Integer>> stated = formula.at(lengths);
  Check check{claim_of(measure), "formula; " + rows.method, "n <= " + format_count(rows.last), Verdict::agree,
              fmt::format("at all {} lengths around the breakpoints", lengths.size())};
  const auto shown = [](const std::optional<Integer>& value) { return value ? decimal(*value) : "inf"; };
  for (std::size_t i = 0; i < lengths.size() && check.verdict == Verdict::agree; ++i) {
    const std::optional<Integer> measured = rows.at(lengths[i]);
    if (measured == stated[i]) continue;
    check.verdict = Verdict::disagree;
    check.detail = fmt::format("first at n = {}: formula {}, {} {}", lengths[i], shown(stated[i]),
                               rows.method, shown(measured));
  }
  return check;
}

std::vector<Check> compare_measure_formulas(const MorphicWord& word,
                                            std::shared_ptr<bispecial::Theorem> theorem,
                                            const Budget& budget) {
  const bool unbounded = theorem->has_lengthening_markers();
  Formulas formulas(word, budget, std::move(theorem));
  MeasuredRows measured(word, power_of_ten(30), budget);
  std::vector<Check> checks;
  for (std::size_t i = unbounded ? 0 : 1; i < (unbounded ? 3 : measure_names().size()); ++i) {
    const auto measure = static_cast<Measure>(i);
    try {
      checks.push_back(measured.compare(formulas.of(measure)));
    } catch (const LimitError& reason) {
      budget.check("comparing the formulas");
      checks.push_back({claim_of(measure), "formula", "", Verdict::not_applicable, reason.what()});
    }
  }
  return checks;
}

}  // namespace morphic

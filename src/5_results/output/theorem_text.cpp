#include "output/theorem_text.hpp"

#include <algorithm>

#include "bispecial_factors/interleaving.hpp"
#include "core/format.hpp"
#include "output/alternating_rows.hpp"
#include "output/math_markup.hpp"

namespace morphic {
namespace {

/// Up to this length the first values are listed, and beyond it they are given by lines.
constexpr int most_first_values = 10;

class Statement {
 public:
  /// With a parity, only the lengths of that parity are meant.
  Statement(const MeasureFormula& formula, SequenceNotation& notation, std::vector<std::string>& clauses,
            std::optional<int> parity = {})
      : formula_(&formula),
        notation_(&notation),
        clauses_(&clauses),
        parity_(parity),
        name_(std::string("pSSBPR ").substr(static_cast<std::size_t>(formula.measure), 1)) {}

  void state() {
    if (formula_->measure == Measure::periods) return state_pairs();
    if (formula_->measure == Measure::bispecial) return state_lengths();
    if (is_finite()) return state_lines(std::nullopt);
    if (const std::vector<Turn> turns = turns_of(*formula_); !turns.empty()) return state_pieces(turns);
    formula_->has_pairs() ? state_pairs() : state_sum();
  }

  /// Counts the terms of the rows up to n.
  void state_sum() {
    std::string sum;
    std::string exceptions;
    std::map<Integer, Integer> sporadic = bispecial::corners_of(formula_->changes);
    const bool by_parity = formula_->measure == Measure::palindromes && !parity_;
    if (!by_parity) add_term(sum, sporadic.extract(0).mapped(), "");
    for (const auto& [change, lengths, recurrence] : formula_->changes.rows) {
      if (!recurrence.empty())
        add_term(sum, change,
                 (abs(change) == 1 ? R"(\#)" : R"(\,\#)") +
                     notation_->name({bispecial::recurrence_of(recurrence), lengths}));
    }
    for (const auto& [length, change] : sporadic) {
      if (change != 0)
        exceptions += fmt::format("{}${}{}$ from ${}$ on", exceptions.empty() ? "" : ", ",
                                  change > 0 ? "+" : "", change, length);
    }
    add(is_complexity() ? fmt::format("$p(0) = 1$ and $p(n+1) - p(n) = {}$", sum)
                        : fmt::format("${}(n) = {}${}", name_, sum, parity_ ? " for " + kind() + "$n$" : ""));
    if (!exceptions.empty())
      add(fmt::format("to this add {}{}", exceptions, by_parity ? ", each at every second $n$" : ""));
    add(fmt::format(R"($\#$ counts the terms of a sequence, for $k \ge 0$, that are at most $n${})",
                    by_parity ? " and have its parity" : ""));
  }

 private:
  void add(std::string clause) { clauses_->push_back(std::move(clause)); }
  [[nodiscard]] bool is_complexity() const { return formula_->measure == Measure::complexity; }
  [[nodiscard]] bool is_finite() const {
    const auto ends = [](const auto& row) { return row.recurrence.empty(); };
    return std::ranges::all_of(formula_->changes.rows, ends) && std::ranges::all_of(formula_->pairs, ends);
  }
  [[nodiscard]] std::string kind() const { return !parity_ ? "" : parity_ == 0 ? "even " : "odd "; }
  [[nodiscard]] Integer first_length() const { return parity_.value_or(formula_->has_pairs() ? 1 : 0); }
  [[nodiscard]] std::optional<Integer> at(const Integer& n) const { return formula_->at({n})[0]; }
  /// Returns the slope of the line that starts at n.
  [[nodiscard]] Integer slope_at(const Integer& n) const {
    return is_complexity() ? at(n + 1).value() - at(n).value() : formula_->has_pairs() ? 1 : 0;
  }
  /// The lines of the complexity share their ends.
  [[nodiscard]] const char* before() const { return is_complexity() ? R"(\le)" : "<"; }

  /// States the values before `end`, or all of them.
  void state_lines(const std::optional<Integer>& end) {
    std::vector<Integer> corners = formula_->listed(end ? *end - 1 : last_listed());
    corners[0] = first_length();
    corners.erase(std::unique(corners.begin(), corners.end()), corners.end());
    const Integer step = parity_ ? 2 : 1;
    const Integer listed_to = end.value_or(corners.back());
    if (listed_to <= most_first_values * step) {
      std::string values;
      for (Integer n = corners[0]; n < listed_to; n += step)
        values += fmt::format("{}${}({}) = {}$", values.empty() ? "" : ", ", name_, n, at(n).value());
      if (!values.empty()) add(values);
      corners.erase(corners.begin(), corners.end() - (end ? 0 : 1));
    }
    bool is_value = false;
    for (std::size_t i = 0; i < corners.size(); ++i) {
      const Integer& from = corners[i];
      const std::optional<Integer> next = i + 1 < corners.size() ? corners[i + 1] : end;
      const std::optional<Integer> value = at(from);
      const std::string line =
          value ? notation_->expression({{-1, 1}, {*value - slope_at(from) * from}}, slope_at(from))
                : R"(\infty)";
      const bool follows_a_value = std::exchange(is_value, next == from + step);
      if (is_value) {
        if (!follows_a_value) add("");
        clauses_->back() +=
            fmt::format("{}${}({}) = {}$", follows_a_value ? ", " : "", name_, from, value.value());
      } else if (next) {
        add(fmt::format(R"(${}(n) = {}$ for {}${} \le n {} {}$)", name_, line, kind(), from, before(),
                        *next));
      } else {
        clauses_->insert(clauses_->begin(), fmt::format(R"(${}(n) = {}$ for all {}$n \ge {}${})", name_, line,
                                                        kind(), from, remark(from)));
      }
    }
  }

  [[nodiscard]] Integer last_listed() const {
    Integer last = 1;
    for (const FormulaRow& row : formula_->changes.rows) last = std::max(last, row.lengths.back());
    for (const PairRow& row : formula_->pairs) last = std::max(last, row.keys.back());
    return last;
  }

  [[nodiscard]] const char* remark(const Integer& from) const {
    if (!is_complexity() || slope_at(from) > 1) return "";
    if (slope_at(from) == 0) return ", as the word is eventually periodic";
    return from == 0 ? ", so the word is Sturmian" : ", so the word is quasi-Sturmian";
  }

  /// States a line for each turn. Its value at 0 is read off at the first lengths, since sums of lengths obey
  /// the recurrence with one more root at 1.
  void state_pieces(const std::vector<Turn>& turns) {
    const Polynomial& recurrence = turns[0].lengths.recurrence;
    std::vector<std::string> ends;
    ends.reserve(turns.size() + 1);
    for (const Turn& turn : turns) ends.push_back(notation_->expression(turn.lengths));
    ends.push_back(notation_->expression(turns[0].lengths.shifted()));
    for (std::size_t i = 0; i < turns.size(); ++i) {
      const Terms starts = extended(recurrence, turns[i].lengths.terms, recurrence.size());
      const Integer slope = slope_at(starts[0]);
      Recurrent intercepts{multiply(recurrence, {-1, 1}), {}};
      for (const Integer& n : starts) intercepts.terms.push_back(at(n).value() - slope * n);
      add(fmt::format(R"(${}(n) = {}$ for {}${} \le n {} {}$)", name_,
                      notation_->expression(intercepts, slope), kind(), ends[i], before(), ends[i + 1]));
    }
    clauses_->back() += R"(, with $k \ge 0$)";
    if (turns[0].lengths.terms[0] > first_length()) state_lines(turns[0].lengths.terms[0]);
  }

  void state_lengths() {
    for (const auto& [change, lengths, recurrence] : formula_->changes.rows) {
      const std::string count = fmt::format("{} ${}$", change > 0 ? "count" : "take away", abs(change));
      add(recurrence.empty()
              ? fmt::format("{} for $n = {}$", count, fmt::join(lengths, "$, $"))
              : fmt::format(R"({} for $n = {}$, with $k \ge 0$)", count,
                            notation_->expression({bispecial::recurrence_of(recurrence), lengths})));
    }
    clauses_->insert(clauses_->begin(),
                     clauses_->empty() ? "$B(n) = 0$ for all $n$" : "$B(n)$ is the total of the following");
  }

  void state_pairs() {
    if (formula_->measure == Measure::recurrence) {
      add(R"($R(n) - n$ is the greatest $v$ with $m \le n$, among the following pairs $(m, v)$)");
    } else {
      add(formula_->pairs.empty() ? "there is no such $q$"
                                  : "each $(q, L(q))$ is among the following, which are all least periods "
                                    "and lengths of maximal repetitions");
    }
    for (const auto& [keys, values, coefficients] : formula_->pairs) {
      if (coefficients.empty()) {
        std::vector<std::string> pairs(keys.size());
        for (std::size_t i = 0; i < keys.size(); ++i)
          pairs[i] = fmt::format("$({}, {})$", keys[i], values.empty() ? R"(\infty)" : decimal(values[i]));
        add(fmt::format("{}", fmt::join(pairs, ", ")));
        continue;
      }
      const Polynomial recurrence = bispecial::recurrence_of(coefficients);
      const std::string key = notation_->expression({recurrence, keys});
      add(fmt::format(R"($({}, {})$ for $k \ge 0$)", key, notation_->expression({recurrence, values})));
    }
  }

  const MeasureFormula* formula_;
  SequenceNotation* notation_;
  std::vector<std::string>* clauses_;
  std::optional<int> parity_;
  std::string name_;
};

/// Keeps the palindromes' lengths of one parity. The result is empty if a row has both.
std::optional<MeasureFormula> with_parity(MeasureFormula formula, int parity) {
  const auto is_other = [&](const Integer& length) { return length % 2 != parity; };
  std::vector<FormulaRow> early;
  for (auto& [change, lengths, coefficients] : formula.changes.rows) {
    const Polynomial recurrence = bispecial::recurrence_of(coefficients);
    for (std::size_t skipped = 0; !coefficients.empty(); ++skipped) {
      const Terms first = extended(recurrence, lengths, lengths.size() + 1);
      if (std::ranges::none_of(first, is_other) || std::ranges::all_of(first, is_other)) break;
      if (skipped == lengths.size()) return std::nullopt;
      early.push_back({change, {step_on(recurrence, lengths)}, {}});
    }
  }
  formula.changes.rows.insert(formula.changes.rows.end(), early.begin(), early.end());
  for (FormulaRow& row : formula.changes.rows) std::erase_if(row.lengths, is_other);
  std::erase_if(formula.changes.rows, [](const FormulaRow& row) { return row.lengths.empty(); });
  return formula;
}

std::string notation_of(const MeasureFormula& formula) {
  switch (formula.measure) {
    case Measure::complexity: return "Let $p(n)$ count the factors of length $n$";
    case Measure::right_special: return "Let $S(n)$ count the right-special factors of length $n$";
    case Measure::left_special: return "Let $S(n)$ count the left-special factors of length $n$";
    case Measure::bispecial: return "Let $B(n)$ count the bispecial factors of length $n$";
    case Measure::palindromes: return "Let $P(n)$ count the palindromes of length $n$";
    case Measure::recurrence: return "Let $R(n)$ be the recurrence function";
    default:
      return fmt::format(
          "Where it is at least ${} \\cdot q$, let $L(q)$ be the greatest length with least period $q$ among "
          "the factors",
          to_string(formula.min_exponent));
  }
}

}  // namespace

TheoremText TheoremText::plain() const {
  TheoremText text{plain_math(notation), {}};
  std::ranges::transform(clauses, std::back_inserter(text.clauses), plain_math);
  return text;
}

TheoremText state_theorem(const MorphicWord& word, const MeasureFormula& formula) {
  TheoremText text{notation_of(formula), {}};
  SequenceNotation notation(word);
  if (formula.measure != Measure::palindromes) {
    Statement(formula, notation, text.clauses).state();
  } else if (!with_parity(formula, 0)) {
    Statement(formula, notation, text.clauses).state_sum();
  } else {
    for (const int parity : {0, 1}) {
      std::vector<std::string> clauses;
      Statement(with_parity(formula, parity).value(), notation, clauses, parity).state();
      text.clauses.insert(text.clauses.end(), clauses.begin(), clauses.end());
    }
  }
  std::ranges::move(notation.definitions(), std::back_inserter(text.clauses));
  return text;
}

}  // namespace morphic

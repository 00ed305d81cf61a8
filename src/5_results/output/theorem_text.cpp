#include "output/theorem_text.hpp"

#include <algorithm>
#include <map>

#include "bispecial_factors/formula_rows.hpp"
#include "core/format.hpp"
#include "core/strings.hpp"
#include "morphisms/normal_form.hpp"
#include "output/latex.hpp"

namespace morphic {
namespace {

// The clauses are written in LaTeX, of which the plain text drops the markup.
using Clauses = std::vector<std::string>;

/// Adds `+ 2 name` to a sum, or starts one.
void add_term(std::string& sum, const Integer& coefficient, const std::string& name,
              std::string_view space = " ") {
  if (coefficient == 0) return;
  if (!sum.empty()) sum += fmt::format("{0}{1}{0}", space, coefficient < 0 ? '-' : '+');
  if (sum.empty() && coefficient < 0) sum += '-';
  sum += (abs(coefficient) == 1 && !name.empty() ? "" : decimal(abs(coefficient))) + name;
}

std::string listed(const std::vector<Integer>& numbers) {
  return fmt::format("${}$", fmt::join(numbers, "$, $"));
}

/// The sequences of a theorem get names that stand for nothing else in it: neither for the morphism h, the
/// word x, the complexity p or the indices k, m and n, nor for a letter of the word.
class SequenceNames {
 public:
  explicit SequenceNames(const MorphicWord& word) : word_(&word) {}

  std::string next() {
    constexpr std::string_view names = "abcdefgijqrstuvwyz";
    for (;; ++tried_) {
      std::string name = names[tried_ % names.size()] + std::string(tried_ / names.size(), '\'');
      if (word_->alphabet().find(name) || (word_->has_morphism() && word_->morphism().source().find(name)))
        continue;
      ++tried_;
      return name;
    }
  }

 private:
  const MorphicWord* word_;
  std::size_t tried_ = 0;
};

std::string define_sequence(const std::string& name, const FormulaRow& row) {
  if (row.recurrence.empty()) return fmt::format("${}$ consists of {}", name, listed(row.lengths));
  std::string sum;
  for (std::size_t i = 0; i < row.recurrence.size(); ++i)
    add_term(sum, row.recurrence[i], fmt::format("{}_{{k-{}}}", name, i + 1));
  return fmt::format("${0}$ begins {1} and obeys ${0}_{{k}} = {2}$", name, listed(row.lengths), sum);
}

/// States a complexity with finitely many corners by its lines, the last one first.
Clauses state_lines(const Formula& formula) {
  Clauses clauses;
  Integer slope = 0;
  const std::map<Integer, Integer> corners = bispecial::corners_of(formula);
  for (auto corner = corners.begin(); corner != corners.end(); ++corner) {
    const Integer& from = corner->first;
    slope += corner->second;
    std::string line;
    add_term(line, slope, "n", "");
    add_term(line, formula.complexity(from) - slope * from, "", "");
    if (const auto next = std::next(corner); next != corners.end()) {
      clauses.push_back(fmt::format(R"($p(n) = {}$ for ${} \le n \le {}$)", line, from, next->first));
    } else {
      clauses.insert(clauses.begin(), fmt::format(R"($p(n) = {}$ for all $n \ge {}$)", line, from));
    }
  }
  if (slope == 0) clauses[0] += ", as the word is eventually periodic";
  if (slope == 1)
    clauses[0] += corners.size() == 1 ? ", so the word is Sturmian" : ", so the word is quasi-Sturmian";
  return clauses;
}

/// States a slope that comes to alternate between two values. The result is empty for any other.
std::optional<Clauses> state_intervals(const Formula& formula, SequenceNames names) {
  constexpr int most_initial_values = 12;
  std::vector<FormulaRow> rows = formula.rows;
  std::erase_if(rows, [](const FormulaRow& row) { return row.recurrence.empty(); });
  const std::map<Integer, Integer> sporadic = bispecial::corners_of(formula);
  const Integer& from = sporadic.rbegin()->first;
  if (rows.size() != 2 || from > most_initial_values || rows[0].change != -rows[1].change ||
      !bispecial::alternate(rows[0], rows[1]))
    return std::nullopt;
  Integer slope = 0;
  for (const auto& [length, change] : sporadic) slope += change;
  std::string start;
  for (Integer n = 0; n <= from; ++n) start += fmt::format("$p({}) = {}$, ", n, formula.complexity(n));
  const std::string first = names.next();
  const std::string second = names.next();
  return Clauses{fmt::format(R"({}and for $n \ge {}$ the difference $p(n+1) - p(n)$ is)", start, from),
                 fmt::format(R"(${}$ if ${}_{{k}} \le n < {}_{{k}}$ for some $k$, and ${}$ otherwise, where)",
                             slope + rows[0].change, first, second, slope),
                 define_sequence(first, rows[0]), define_sequence(second, rows[1])};
}

Clauses state_sum(const Formula& formula, SequenceNames names) {
  std::string sum;
  add_term(sum, bispecial::corners_of(formula)[0], "");
  Clauses clauses{
      "", fmt::format(R"(where $\#{0}$ counts the terms of ${0}$ that are at most $n$, and so on, and)",
                      SequenceNames(names).next())};
  for (FormulaRow row : formula.rows) {
    if (row.recurrence.empty()) std::erase(row.lengths, 0);
    if (row.lengths.empty()) continue;
    const std::string name = names.next();
    add_term(sum, row.change, (abs(row.change) == 1 ? R"(\#)" : R"(\,\#)") + name);
    clauses.push_back(define_sequence(name, row));
  }
  clauses[0] = fmt::format("$p(0) = 1$ and $p(n+1) - p(n) = {}$,", sum);
  return clauses;
}

}  // namespace

std::vector<std::string> state_with_math(const MorphicWord& word, const Formula& formula) {
  if (std::ranges::all_of(formula.rows, [](const FormulaRow& row) { return row.recurrence.empty(); }))
    return state_lines(formula);
  const std::optional<Clauses> intervals = state_intervals(formula, SequenceNames(word));
  return intervals ? *intervals : state_sum(formula, SequenceNames(word));
}

std::vector<std::string> state_plainly(const MorphicWord& word, const Formula& formula) {
  constexpr std::pair<const char*, const char*> spellings[]{
      {"$", ""}, {"\\le", "<="}, {"\\ge", ">="}, {"\\#", "#"}, {"\\,", " "}, {"_{", "("}, {"}", ")"}};
  Clauses clauses = state_with_math(word, formula);
  for (std::string& clause : clauses) {
    for (const auto& [markup, plain] : spellings) clause = replace_all(clause, markup, plain);
  }
  return clauses;
}

std::string state_in_latex(const MorphicWord& word, const Formula& formula) {
  std::string text =
      "\\documentclass{article}\n\\newtheorem{theorem}{Theorem}\n"
      "\\begin{document}\n\\sloppy\n\\begin{theorem}\n";
  if (word.has_morphism()) {
    text +=
        fmt::format("Let $h$ be the morphism\n{},\nand let $\\mathbf{{x}}$ be the limit of $h^{{{}m}}({})$",
                    latex_rules(word.morphism()), word.power() > 1 ? std::to_string(word.power()) : "",
                    latex_letter(word.morphism().source().name(word.start())));
    if (const auto& coding = word.coding()) text += " under the coding\n" + latex_rules(*coding);
  } else {
    text += "Let $\\mathbf{x}$ be the morphic word that is built as\n" + latex_text(own_rules(word).built_as);
  }
  text += ".\nLet $p(n)$ be the number of factors of length $n$ of $\\mathbf{x}$. Then\n";
  const Clauses clauses = state_with_math(word, formula);
  // Two clauses lead in to the sequences. Without sequences, each clause is one line of the complexity.
  const bool has_sequences =
      std::ranges::any_of(formula.rows, [](const FormulaRow& row) { return !row.recurrence.empty(); });
  const std::size_t lead = has_sequences ? 2 : 0;
  for (std::size_t i = 0; i < lead; ++i) text += clauses[i] + "\n";
  if (clauses.size() > 1) text += "\\begin{itemize}\n";
  for (std::size_t i = lead; i < clauses.size(); ++i)
    text += (clauses.size() > 1 ? "\\item " : "") + clauses[i] + (i + 1 < clauses.size() ? ";\n" : ".\n");
  if (clauses.size() > 1) text += "\\end{itemize}\n";
  return text + "\\end{theorem}\n\\end{document}\n";
}

}  // namespace morphic

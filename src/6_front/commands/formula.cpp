#include "commands/command.hpp"
#include "core/format.hpp"
#include "morphisms/normal_form.hpp"
#include "morphisms/word_definition.hpp"
#include "output/theorem_text.hpp"

namespace morphic {
namespace {

void write_formula(const TableOutput& output, const Formula& formula) {
  TableWriter writer =
      output.open({{"change", Column::Kind::number}, {"lengths"}, {"recurrence"}, {"status"}});
  for (const auto& [change, lengths, recurrence] : formula.rows) {
    writer.row({decimal(change), fmt::format("{}", fmt::join(lengths, " ")),
                fmt::format("{}", fmt::join(recurrence, " ")), text_of(Status::proved)});
  }
  writer.finish();
}

/// The text is enough to type the word again.
std::string define_word(const MorphicWord& word) {
  if (const std::string& steps = own_rules(word).built_as; !steps.empty()) return steps;
  const auto [rules, start, coding] = spell_rules(word);
  return fmt::format("the fixed point of {}{} from {}{}",
                     word.power() > 1 ? fmt::format("power {} of ", word.power()) : "", rules, start,
                     coding.empty() ? "" : ", under the coding " + coding);
}

void run_formula(Request& request) {
  const MorphicWord& word = *request.subject->word();
  Formula formula;
  try {
    formula = find_formula(word, request.budget());
  } catch (const LimitError& error) {
    request.budget().check("deriving the formula");
    throw LimitError(std::string(error.what()) +
                     "; `complexity --pieces` gives its lines up to any length that it can reach");
  }
  request.provenance = Provenance{Engine::formula};
  const TableOutput& output = request.output;
  if (output.format == TableFormat::latex) return output.sink(state_in_latex(word, formula));
  if (output.format != TableFormat::aligned) return write_formula(output, formula);
  output.sink(fmt::format("Theorem (proved). Let p(n) count the factors of length n of\n{}. Then\n  {}\n",
                          define_word(word), fmt::join(state_plainly(word, formula), "\n  ")));
}

void report_formula(const Analysis& analysis, Report& report) {
  const std::size_t most_lines = report.spelling == Spelling::whole ? SIZE_MAX : 6;
  const auto section = [&]() -> std::vector<Finding>& {
    return report.section(Report::theorem, "Theorem", true);
  };
  if (const auto& check = analysis.formula_check; check && check->verdict == Verdict::disagree)
    section().push_back({"formula", "withdrawn: " + check->detail, std::string(to_string(check->verdict))});
  if (!analysis.formula) return;
  const std::vector<std::string> clauses = state_plainly(*analysis.subject.word(), *analysis.formula);
  auto& lines = section();
  lines.push_back({"formula", report.fitted(clauses[0]), text_of(Status::proved)});
  for (std::size_t i = 1; i < std::min(clauses.size(), most_lines); ++i)
    lines.push_back({"", report.fitted(clauses[i])});
  if (clauses.size() > most_lines || std::ranges::any_of(clauses, [&](const std::string& clause) {
        return report.fitted(clause) != clause;
      }))
    lines.push_back({"...", "`morphic formula` states it whole"});
  const auto write = [&](const TableOutput& out) { write_formula(out, *analysis.formula); };
  report.tables.insert(
      {Report::theorem, {"formula", write, "The formula: the lengths at which the slope changes", write}});
}

}  // namespace

Command formula_command() {
  return {.name = "formula",
          .summary = "Prove the complexity for all n, as a theorem",
          .examples = {"morphic formula kimberling", "morphic formula '0->0111,1->0' --format latex"},
          .prepare = unprepared(run_formula),
          .report = report_formula,
          .takes = Command::Takes::infinite_word,
          .own_formats = {TableFormat::latex}};
}

}  // namespace morphic

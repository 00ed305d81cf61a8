#include "commands/command.hpp"
#include "core/format.hpp"
#include "morphisms/normal_form.hpp"
#include "morphisms/word_definition.hpp"
#include "output/latex.hpp"

namespace morphic {
namespace {

void write_formula(const TableOutput& output, const MeasureFormula& formula) {
  std::vector<Column> columns{{"change", Column::Kind::number}, {"lengths"}, {"recurrence"}, {"status"}};
  if (formula.measure == Measure::periods) columns[0] = {"periods"};
  if (formula.measure == Measure::recurrence) columns = {{"lengths"}, {"values"}, {"recurrence"}, {"status"}};
  TableWriter writer = output.open(columns);
  const auto cell = [](const std::vector<Integer>& numbers) {
    return fmt::format("{}", fmt::join(numbers, " "));
  };
  for (const auto& [change, lengths, recurrence] : formula.changes.rows)
    writer.row({decimal(change), cell(lengths), cell(recurrence), text_of(Status::proved)});
  for (const auto& [keys, values, recurrence] : formula.pairs)
    writer.row(
        {cell(keys), values.empty() ? "inf" : cell(values), cell(recurrence), text_of(Status::proved)});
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

void run_formula(Request& request, Measure measure, const Fraction& least) {
  const MorphicWord& word = *request.subject->word();
  MeasureFormula formula;
  try {
    formula = find_measure_formula(word, measure, least, request.budget());
  } catch (const LimitError& error) {
    request.budget().check("deriving the formula");
    const std::string command = measure == Measure::complexity ? "complexity --pieces"
                                : measure < Measure::palindromes
                                    ? "complexity"
                                    : measure_names()[static_cast<std::size_t>(measure)];
    throw LimitError(
        fmt::format("{}; `{}` gives its rows up to any length that it can reach", error.what(), command));
  }
  request.provenance = Provenance{Engine::formula};
  const TableOutput& output = request.output;
  if (output.format == TableFormat::latex)
    return output.sink(latex_theorem(word, state_theorem(word, formula)));
  if (output.format != TableFormat::aligned) return write_formula(output, formula);
  const TheoremText text = state_theorem(word, formula).plain();
  output.sink(fmt::format("Theorem (proved). {} of\n{}. Then\n  {}\n", text.notation, define_word(word),
                          fmt::join(text.clauses, "\n  ")));
}

Job prepare_formula(const Arguments& arguments, const Length& /*length*/) {
  const auto measure = static_cast<Measure>(arguments.choice("--of", measure_names()));
  Fraction least;
  arguments.reading("--min-exponent", [&] {
    least = parse_fraction(arguments.text("--min-exponent", "2"));
    if (measure != Measure::periods && arguments.has("--min-exponent"))
      throw InputError("only the periods have a least exponent");
  });
  return [=](Request& request) { run_formula(request, measure, least); };
}

void report_formula(const Analysis& analysis, Report& report) {
  const std::size_t most_lines = report.spelling == Spelling::whole ? SIZE_MAX : 8;
  const auto section = [&]() -> std::vector<Finding>& {
    return report.section(Report::theorem, "Theorem", true);
  };
  if (const auto& check = analysis.formula_check; check && check->verdict == Verdict::disagree)
    section().push_back({"formula", "withdrawn: " + check->detail, std::string(to_string(check->verdict))});
  if (!analysis.formula) return;
  const MeasureFormula formula{Measure::complexity, *analysis.formula};
  const TheoremText text = state_theorem(*analysis.subject.word(), formula);
  const std::vector<std::string> clauses = text.plain().clauses;
  auto& lines = section();
  for (std::size_t i = 0; i < std::min(clauses.size(), most_lines); ++i)
    lines.push_back({i == 0 ? "formula" : "", report.fitted(clauses[i]),
                     i == 0 ? text_of(Status::proved) : "", text.clauses[i]});
  if (clauses.size() > most_lines || std::ranges::any_of(clauses, [&](const std::string& clause) {
        return report.fitted(clause) != clause;
      }))
    lines.push_back({"...", "`morphic formula` states it whole"});
  const auto write = [formula](const TableOutput& out) { write_formula(out, formula); };
  report.tables.insert(
      {Report::theorem, {"formula", write, "The formula: the lengths at which the slope changes", write}});
}

}  // namespace

Command formula_command() {
  return {.name = "formula",
          .summary = "Prove the complexity, or another measure, for all n",
          .examples = {"morphic formula kimberling", "morphic formula '0->0111,1->0' --format latex",
                       "morphic formula thue-morse --of recurrence",
                       "morphic formula kimberling --of periods --min-exponent 5"},
          .options = {{"--of", "MEASURE",
                       "complexity (the default), right-special, left-special, bispecial, palindromes, "
                       "recurrence or periods.",
                       Option::one, fmt::format("{}", fmt::join(measure_names(), " "))},
                      {"--min-exponent", "E",
                       "With --of periods, leave out lower exponents. At least 2, the default."}},
          .prepare = prepare_formula,
          .report = report_formula,
          .takes = Command::Takes::infinite_word,
          .own_formats = {TableFormat::latex}};
}

}  // namespace morphic

#include "morphic/measure/factors.hpp"

#include "commands/command.hpp"
#include "core/format.hpp"
#include "finite_words/spelling.hpp"

namespace morphic {
namespace {

std::string returns_text(const FactorRow& row) {
  if (row.has_infinitely_many_returns) return "inf";
  return row.returns ? decimal(*row.returns) : "";
}

FactorSpeller speller_of(const Subject& subject, const Integer& length, const Factors& factors,
                         Spelling spelling, const Budget& budget) {
  return {subject.text(factors.provenance.prefix_length + length, budget), spelling, budget};
}

void write_factors(const TableOutput& output, FactorSpeller& spell, const Integer& length,
                   const Factors& factors, const Budget& budget) {
  TableWriter writer = output.open({{"factor"},
                                    {"position", Column::Kind::integer},
                                    {"frequency"},
                                    {"exact"},
                                    {"returns", Column::Kind::integer},
                                    {"status"}});
  for (const FactorRow& row : factors.rows) {
    budget.check("writing the table");
    writer.row({spell(row.position, length), decimal(row.position), row.frequency, row.exact,
                returns_text(row), text_of(factors.status)});
  }
  writer.finish();
}

Job prepare_factors(const Arguments& arguments, const Length& /*finite*/) {
  static_cast<void>(arguments.required_natural("--at", "the factor length"));
  return [lengths = arguments.naturals("--at"), spelling = read_spelling(arguments)](Request& request) {
    for (const Integer& length : lengths) {
      const Factors factors = list_factors(*request.subject, length, request.options);
      request.rests_on(factors.provenance, length, Request::Observed::part_of_a_list);
      if (!request.subject->length() && factors.status != factors.provenance.status(length))
        request.note(
            "the word is too intricate at this length for exact frequencies, so the rows are those of a "
            "prefix");
      if (!factors.rows.empty() && factors.rows[0].frequency.empty())
        request.note(
            "the fastest-growing parts of the word differ in composition, so frequencies need not exist");
      if (std::ranges::any_of(factors.rows, [](const FactorRow& row) { return returns_text(row).empty(); }))
        request.note("`returns` is empty where no prefix could be shown to hold them all");
      FactorSpeller spell = speller_of(*request.subject, length, factors, spelling, request.budget());
      write_factors(request.output, spell, length, factors, request.budget());
      request.note_abbreviations(spell);
      request.output.header = false;
    }
  };
}

void report_factors(const Analysis& analysis, Report& report) {
  const Factors factors = list_factors(analysis.subject, 2, analysis.options);
  FactorSpeller spell = speller_of(analysis.subject, 2, factors, Spelling::whole, {});
  const auto add_line = [&](const std::string& label,
                            const std::function<std::string(const FactorRow&)>& figure) {
    std::string list;
    for (const FactorRow& row : factors.rows) {
      if (!extend(list,
                  fmt::format("{}: {}", spell(row.position, 2), figure(row).empty() ? "?" : figure(row))))
        break;
    }
    if (!list.empty()) report.further_lines().push_back({label, list, text_of(factors.status)});
  };
  add_line("pair frequencies", [](const FactorRow& row) {
    return !row.exact.empty() && row.exact.size() <= 14 ? row.exact : row.frequency.substr(0, 8);
  });
  add_line("their return words", returns_text);
  const auto write = [&analysis, factors](const TableOutput& out) {
    FactorSpeller pairs = speller_of(analysis.subject, 2, factors, Spelling::whole, {});
    write_factors(out, pairs, 2, factors, {});
  };
  report.tables.insert({Report::further, {"factors", write, "The factors of length 2", write}});
}

}  // namespace

Command factors_command() {
  return {
      .name = "factors",
      .summary = "List the factors of one length, with their frequencies and numbers of return words",
      .examples = {"morphic factors thue-morse --at 4", "morphic factors kimberling --length 1e6 --at 10"},
      .options = {{"--at", "N", "The length.", Option::list_in_experiments}, whole_option()},
      .prepare = prepare_factors,
      .further_report = report_factors};
}

}  // namespace morphic

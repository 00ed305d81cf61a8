#include "command_line/commands.hpp"
#include "command_line/word_options.hpp"
#include "report/report.hpp"
#include "report/report_folder.hpp"

namespace morphic::cli {
namespace {

ExitCode run_analyze(const Invocation& call) {
  const TableOutput output = call.output();
  const Analysis analysis = analyze(read_subject(call), read_measure_options(call));
  Report report = report_of(analysis, read_spelling(call));
  if (call.has("--all")) add_further_measures(analysis, report);
  const std::vector<Section> sections = report.in_order();
  if (call.has("--format") && output.format != TableFormat::aligned) {
    write_findings(output, sections);
  } else {
    call.console().print(format_screen(sections));
  }
  if (call.has("--out")) {
    if (!call.has("--all")) add_further_measures(analysis, report);
    write_report(analysis, report, call.text("--out"),
                 [&](const std::string& note) { call.console().note(note); });
  }
  if (call.has("--all") && !analysis.disagrees()) call.budget().check("taking the further measures");
  return analysis.disagrees() ? exit_disagreed : exit_done;
}

}  // namespace

Command analyze_command() {
  return {
      "analyze",
      "One screen on a word: its formula, factors, constants and published results",
      {"morphic analyze kimberling", "morphic analyze thue-morse --all",
       "morphic analyze '0->01,1->02,2->0' --out tribonacci"},
      subject_options() +
          Options{{"--all", "", "Add a line each on palindromes, abelian classes, recurrence and the like."},
                  {"--out", "DIR", "Also write the tables, the plots and report.html there."},
                  whole_option("Cut no rules, theorem or factor to the width of the screen.")},
      run_analyze};
}

}  // namespace morphic::cli

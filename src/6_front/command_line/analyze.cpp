#include "command_line/invocation.hpp"
#include "commands/command.hpp"
#include "report/report.hpp"
#include "report/report_folder.hpp"

namespace morphic::cli {
namespace {

void run_analyze(Request& request) {
  const Analysis analysis = analyze(*request.subject, request.options);
  Report report = report_of(analysis, read_spelling(request));
  if (request.has("--all")) add_further_measures(analysis, report);
  const std::vector<Section> sections = report.in_order();
  if (request.has("--format") && request.output.format != TableFormat::aligned) {
    write_findings(request.output, sections);
  } else {
    request.output.sink(format_screen(sections));
  }
  if (request.has("--out")) {
    if (!request.has("--all")) add_further_measures(analysis, report);
    write_report(analysis, report, request.text("--out"), request.notes());
  }
  if (request.has("--all") && !analysis.disagrees()) request.budget().check("taking the further measures");
  if (analysis.disagrees()) request.raise_code(exit_disagreed);
}

}  // namespace

Command analyze_command() {
  return {
      .name = "analyze",
      .summary = "One screen on a word: its formula, factors, constants and published results",
      .examples = {"morphic analyze kimberling", "morphic analyze thue-morse --all",
                   "morphic analyze '0->01,1->02,2->0' --out tribonacci"},
      .options = {{"--all", "", "Add a line each on palindromes, abelian classes, recurrence and the like."},
                  {"--out", "DIR", "Also write the tables, the plots and report.html there."},
                  whole_option("Cut no rules, theorem or factor to the width of the screen.")},
      .prepare = unprepared(run_analyze),
      .group = Command::Group::words};
}

}  // namespace morphic::cli

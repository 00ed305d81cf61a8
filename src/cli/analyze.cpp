#include "cli/commands.hpp"
#include "cli/word_options.hpp"
#include "report/report.hpp"
#include "report/report_folder.hpp"

namespace morphic::cli {
namespace {

ExitCode run_analyze(const Invocation& call) {
  const TableOutput output = call.output();
  const Analysis analysis = analyze(read_subject(call), read_measure_options(call));
  const std::vector<Section> sections = report_of(analysis).in_order();
  if (call.has("--format") && output.format != TableFormat::aligned) {
    write_findings(output, sections);
  } else {
    call.console().print(format_screen(sections));
  }
  if (call.has("--out")) {
    write_report(analysis, call.text("--out"), [&](const std::string& note) { call.console().note(note); });
  }
  return analysis.disagrees() ? exit_disagreed : exit_done;
}

}  // namespace

Command analyze_command() {
  return {"analyze",
          "One screen on a word: its formula, factors, constants and published results",
          {"morphic analyze kimberling", "morphic analyze '0->01,1->02,2->0' --out tribonacci"},
          subject_options() +
              Options{{"--out", "DIR", "Also write the tables, the plots and report.html there."}},
          run_analyze};
}

}  // namespace morphic::cli

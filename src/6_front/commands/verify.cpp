#include <set>

#include "commands/command.hpp"
#include "core/format.hpp"
#include "core/output_file.hpp"
#include "crosschecks/verify.hpp"

namespace morphic {
namespace {

TableWriter open_checks(const TableOutput& output) {
  return output.open({{"claim"}, {"methods"}, {"range"}, {"result"}, {"detail"}});
}

void write_check(TableWriter& writer, const Check& check) {
  writer.row({check.claim, check.methods, check.range, std::string(to_string(check.verdict)), check.detail});
}

Job prepare_verify(const Arguments& arguments, const Length& /*length*/) {
  std::function<void(const Paper::Files&)> save;
  if (arguments.has("--out"))
    save = [folder = arguments.text("--out")](const Paper::Files& files) { write_files(folder, files); };
  return [save](Request& request) {
    const MorphicWord& word = *request.subject->word();
    if (save && paper_on(word) == nullptr)
      throw InputError(
          "--out saves the proofs of a paper on the word, and there is none; use `numeration --export`");
    TableWriter writer = open_checks(request.output);
    const auto report = [&](const Check& check) {
      write_check(writer, check);
      if (check.verdict == Verdict::disagree) request.raise_code(exit_disagreed);
    };
    verify(word, report, request.budget(), save);
    writer.finish();
  };
}

void report_published(const Analysis& analysis, Report& report) {
  const std::vector<Check>& checks = analysis.published;
  if (checks.empty()) return;
  report.tables.insert({Report::published, {"published", [&](const TableOutput& out) {
                                              TableWriter writer = open_checks(out);
                                              for (const Check& check : checks) write_check(writer, check);
                                              writer.finish();
                                            }}});
  auto& lines = report.section(Report::published, "Compared with published results", true);
  std::set<std::string_view> sources;
  for (const Check& check : checks) {
    std::string text = check.quantity ? fmt::format("= {}", check.statement)
                                      : fmt::format("follows {} for {}", check.statement, check.range);
    if (check.verdict != Verdict::agree) text += ": " + check.detail;
    lines.push_back(
        {check.quantity ? replace_all(std::string(to_string(*check.quantity)), "_", " ") : "complexity", text,
         std::string(to_string(check.verdict))});
    sources.insert(check.source);
  }
  lines.push_back({"source", fmt::format("{}", fmt::join(sources, "; "))});
}

}  // namespace

Command verify_command() {
  return {
      "verify",
      "Cross-check the formula, the suffix array, the graph and automaton proofs",
      {"morphic verify fibonacci", "morphic verify kimberling --out irvine"},
      {{"--out", "DIR",
        "For the word of a paper: save the guessed automata and the paper's proofs as a Walnut library."}},
      prepare_verify,
      report_published,
      {},
      Command::Takes::infinite_word,
      {},
      {},
      Command::Group::proofs};
}

}  // namespace morphic

#include "crosscheck/verify.hpp"

#include "cli/commands.hpp"
#include "cli/word_options.hpp"
#include "core/output_file.hpp"
#include "morphic/core/error.hpp"
#include "paper/irvine.hpp"
#include "report/measure_tables.hpp"

namespace morphic::cli {
namespace {

ExitCode run_verify(const Invocation& call) {
  const TableOutput output = call.output();
  const MorphicWord word = read_word(call);
  if (call.has("--out")) {
    if (!is_papers_word(word))
      throw InputError(
          "--out saves the proofs of the paper on kimberling; for another word use `numeration --export`");
    for (const auto& [name, content] : IrvinePaper(call.budget()).files())
      write_file(std::filesystem::path(call.text("--out")) / name, content);
  }
  std::vector<Check> checks;
  try {
    verify(
        word, [&](const Check& check) { checks.push_back(check); }, call.budget());
  } catch (const LimitError& error) {
    write_checks(output, checks);
    call.console().tell("error", error.what());
    return any_disagreement(checks) ? exit_disagreed : exit_limit;
  }
  write_checks(output, checks);
  return any_disagreement(checks) ? exit_disagreed : exit_done;
}

}  // namespace

Command verify_command() {
  return {
      "verify",
      "Cross-check the suffix array, the graph and automaton proofs",
      {"morphic verify fibonacci", "morphic verify kimberling --out irvine"},
      word_options() +
          Options{{"--out", "DIR",
                   "For kimberling: save the guessed automata and the paper's proofs as a Walnut library."}} +
          table_options(),
      run_verify};
}

}  // namespace morphic::cli

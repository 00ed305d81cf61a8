#include "crosscheck/verify.hpp"

#include "cli/commands.hpp"
#include "cli/word_options.hpp"
#include "core/output_file.hpp"
#include "morphic/core/error.hpp"
#include "report/measure_tables.hpp"

namespace morphic::cli {
namespace {

ExitCode run_verify(const Invocation& call) {
  const TableOutput output = call.output();
  const MorphicWord word = read_word(call);
  std::function<void(const Paper::Files&)> save;
  if (call.has("--out")) save = [&](const Paper::Files& files) { write_files(call.text("--out"), files); };
  if (save && paper_on(word) == nullptr)
    throw InputError(
        "--out saves the proofs of a paper on the word, and there is none; use `numeration --export`");
  std::vector<Check> checks;
  try {
    verify(
        word, [&](const Check& check) { checks.push_back(check); }, call.budget(), save);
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

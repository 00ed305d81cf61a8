#include <set>

#include "cli/commands.hpp"
#include "cli/word_options.hpp"
#include "core/format.hpp"
#include "crosscheck/verify.hpp"
#include "measure/constants_search.hpp"
#include "morphic/core/error.hpp"
#include "report/measure_tables.hpp"

namespace morphic::cli {
namespace {

/// Puts the proved constants in place of the measured ones. False if one of them disagrees.
bool prove(const Invocation& call, const MorphicWord& word, std::size_t digits, ConstantRows& constants) {
  ConstantRows proved;
  try {
    WordProofs proofs(word, call.budget());
    proved = proved_constants(proofs, digits);
  } catch (const InputError& reason) {
    call.console().note(std::string("the limits cannot be proved: ") + reason.what());
  }
  bool agreed = true;
  for (const ConstantRow& constant : proved) {
    agreed = adopt(constant, constants).verdict != Verdict::disagree && agreed;
    if (constant.value.empty()) call.console().note(constant.quantity + " is not proved: " + constant.note);
  }
  return agreed;
}

ExitCode run_constants(const Invocation& call) {
  const TableOutput output = call.output();
  const std::size_t digits = saturate(call.natural("--digits").value_or(30));
  const Subject subject = read_subject(call);
  if (call.has("--prove") && subject.length())
    throw InputError("--prove is for an infinite word; leave out --length, --level and --file");
  ConstantRows constants;
  ExitCode code = exit_done;
  try {
    constants = search_constants(subject, digits, Effort::thorough, read_measure_options(call)).constants;
    if (call.has("--prove") && !prove(call, *subject.word(), digits, constants)) code = exit_disagreed;
  } catch (const LimitError& error) {
    if (const auto* unfinished = dynamic_cast<const UnfinishedConstants*>(&error))
      constants = *unfinished->rows;
    if (constants.empty()) throw;
    call.console().tell("error", error.what());
    call.console().note("the rows are those found before that");
    code = exit_limit;
  }
  std::set<std::string> noted;
  for (const ConstantRow& constant : constants) {
    if (!constant.note.empty() && noted.insert(constant.note).second)
      call.console().note(constant.quantity + ": " + constant.note);
  }
  write_constants(output, constants);
  return code;
}

}  // namespace

Command constants_command() {
  return {"constants",
          "Growth rate, limits of complexity(n)/n, critical exponent and letter frequencies",
          {"morphic constants kimberling --digits 100", "morphic constants '0->0111,1->0'",
           "morphic constants tribonacci --prove"},
          subject_options() +
              Options{{"--digits", "D", "Decimal places, where that many can be trusted. Default: 30."},
                      {"--prove", "", "Also derive the limits from automata, and report them as proved."}},
          run_constants};
}

}  // namespace morphic::cli

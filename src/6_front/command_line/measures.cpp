#include "command_line/commands.hpp"
#include "command_line/word_options.hpp"
#include "commands/command.hpp"

namespace morphic::cli {
namespace {

ExitCode run_measure(const morphic::Command& measure, const Invocation& call) {
  const TableOutput output = call.output(measure.own_format);
  const Subject subject =
      measure.takes == morphic::Command::Takes::any_word ? read_subject(call) : read_word(call);
  const Job job = measure.prepare(call, subject.length());
  Request request{subject, read_measure_options(call), output,
                  [&](const std::string& note) { call.console().note(note); }};
  try {
    job(request);
  } catch (const LimitError& error) {
    if (request.agreed) throw;
    call.console().tell("error", error.what());
  }
  return request.agreed ? exit_done : exit_disagreed;
}

}  // namespace

std::vector<Command> measure_commands() {
  std::vector<Command> commands;
  for (const morphic::Command& measure : morphic::commands()) {
    if (measure.summary.empty()) continue;
    const Options shared = measure.takes == morphic::Command::Takes::any_word
                               ? subject_options(measure.own_format)
                               : word_options() + table_options(measure.own_format);
    commands.push_back({measure.name, measure.summary, measure.examples, shared + measure.options,
                        [&measure](const Invocation& call) { return run_measure(measure, call); }});
  }
  return commands;
}

}  // namespace morphic::cli

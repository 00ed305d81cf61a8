#include <algorithm>

#include "command_line/commands.hpp"
#include "core/format.hpp"
#include "core/machine.hpp"
#include "experiments/runner.hpp"

namespace morphic::cli {
namespace {

Shard parse_shard(const std::string& text) {
  const auto parts = split(text, "/");
  const auto is_count = [](std::string_view part) {
    return is_natural(part) && part.size() < 8 && parse_integer(part) > 0;
  };
  if (parts.size() != 2 || !std::ranges::all_of(parts, is_count) ||
      parse_integer(parts[0]) > parse_integer(parts[1])) {
    throw InputError("--shard: " + quote(text) + " is not I/N with I from 1 to N, such as 2/8");
  }
  return {saturate(parse_integer(parts[0])), saturate(parse_integer(parts[1]))};
}

ExitCode run_file(const Invocation& call) {
  if (!call.has("EXPERIMENT")) throw InputError("give an experiment file, such as experiments/paper.toml");
  call.forbid_together("--shard", "--merge");
  const Experiment experiment = read_experiment(call.text("EXPERIMENT"), call.budget());
  RunOptions options;
  options.folder = call.text("--out", experiment.name);
  options.plot_folder = call.text("--plots", options.folder);
  options.workers =
      std::clamp<std::size_t>(saturate(call.natural("--jobs").value_or(usable_cores())), 1, 512);
  options.memory = call.limits().memory;
  if (call.has("--shard")) options.shard = parse_shard(call.text("--shard"));
  options.merge = call.has("--merge");
  options.note = [&](const std::string& note) { call.console().note(note); };
  options.budget = call.budget();
  const auto [agreed, hit_limit, failures] = run_experiment(experiment, options);
  call.console().note((options.shard ? "this shard's journal is in " : "the results are in ") +
                      options.folder.string());
  if (!agreed) call.console().tell("error", "a check disagreed; look for DISAGREE in the tables");
  for (const std::string& failure : failures) call.console().tell("error", failure);
  if (!failures.empty()) return hit_limit ? exit_limit : exit_bad_input;
  return agreed ? exit_done : exit_disagreed;
}

}  // namespace

Command run_command() {
  return {
      "run",
      "Run an experiment file: tables, plots and surveys of many morphisms",
      {"morphic run experiments/paper.toml --out paper",
       "parallel morphic run experiments/small-survey.toml --out survey --shard {}/2 ::: 1 2",
       "morphic run experiments/small-survey.toml --out survey --merge"},
      {{"EXPERIMENT", "FILE", "A TOML file; docs/experiments.md gives its keys."},
       {"--out", "DIR",
        "Where the CSV files and the manifest go. Default: a folder named after the experiment."},
       {"--plots", "DIR", "Where the SVG and PDF files go. Default: the same folder."},
       {"--jobs", "N", "How many words of a survey are measured at once. Default: one a usable core."},
       {"--shard", "I/N", "Measure only the I-th of N parts of the survey, counting from 1, into a journal."},
       {"--merge", "", "Take the survey's rows from the shards' journals, and write everything else."}},
      run_file};
}

}  // namespace morphic::cli

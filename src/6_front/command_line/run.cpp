#include <algorithm>

#include "command_line/invocation.hpp"
#include "commands/command.hpp"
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

void run_file(Request& request) {
  if (!request.has("EXPERIMENT")) throw InputError("give an experiment file, such as experiments/paper.toml");
  request.forbid_together("--shard", "--merge");
  const Experiment experiment = read_experiment(request.text("EXPERIMENT"), request.budget());
  RunOptions options;
  options.folder = request.text("--out", experiment.name);
  options.plot_folder = request.text("--plots", options.folder);
  options.workers =
      std::clamp<std::size_t>(saturate(request.natural("--jobs").value_or(usable_cores())), 1, 512);
  options.memory = read_limits(request).memory;
  if (request.has("--shard")) options.shard = parse_shard(request.text("--shard"));
  options.merge = request.has("--merge");
  options.note = request.notes();
  options.budget = request.budget();
  const auto [agreed, hit_limit, failures] = run_experiment(experiment, options);
  request.note((options.shard ? "this shard's journal is in " : "the results are in ") +
               options.folder.string());
  if (!agreed) request.tell("error", "a check disagreed; look for DISAGREE in the tables");
  for (const std::string& failure : failures) request.tell("error", failure);
  if (!failures.empty()) request.raise_code(hit_limit ? exit_limit : exit_bad_input);
  if (!agreed) request.raise_code(exit_disagreed);
}

}  // namespace

Command run_command() {
  return {
      .name = "run",
      .summary = "Run an experiment file: tables, plots and surveys of many morphisms",
      .examples = {"morphic run experiments/paper.toml --out paper",
                   "parallel morphic run experiments/small-survey.toml --out survey --shard {}/2 ::: 1 2",
                   "morphic run experiments/small-survey.toml --out survey --merge"},
      .options = {{"EXPERIMENT", "FILE", "A TOML file; docs/experiments.md gives its keys."},
                  {"--out", "DIR",
                   "Where the CSV files and the manifest go. Default: a folder named after the experiment."},
                  {"--plots", "DIR", "Where the SVG and PDF files go. Default: the same folder."},
                  {"--jobs", "N",
                   "How many words of a survey are measured at once. Default: one a usable core."},
                  {"--shard", "I/N",
                   "Measure only the I-th of N parts of the survey, counting from 1, into a journal."},
                  {"--merge", "",
                   "Take the survey's rows from the shards' journals, and write everything else."}},
      .prepare = unprepared(run_file),
      .takes = Command::Takes::no_word,
      .group = Command::Group::experiments};
}

}  // namespace morphic::cli

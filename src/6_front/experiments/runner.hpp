// This header writes an experiment's tables, plots, survey and manifest.
#pragma once

#include "experiments/survey.hpp"

namespace morphic {

struct RunOptions {
  std::filesystem::path folder;
  std::filesystem::path plot_folder;
  std::size_t workers = 1;
  std::optional<std::uint64_t> memory;  ///< All the workers share this much.
  /// If set, only this part of the survey is measured, into its journal.
  std::optional<Shard> shard;
  /// If set, the survey's rows are taken from the journals of its shards.
  bool merge = false;
  Warn note;
  Budget budget;
};

struct RunOutcome {
  bool agreed = true;  ///< No check disagreed.
  bool hit_limit = false;
  std::vector<std::string> failures;  ///< These say what is missing from the outputs, and why.
};

/// An error or a limit costs only the rows or the plot that it occurs in.
RunOutcome run_experiment(const Experiment& experiment, const RunOptions& options);

}  // namespace morphic

#pragma once

#include <filesystem>
#include <map>
#include <string>

#include "core/source.hpp"
#include "experiments/experiment.hpp"
#include "experiments/journal.hpp"

namespace morphic {

/// The `index`-th of `count` interleaved parts, counting from 1.
struct Shard {
  std::size_t index = 1;
  std::size_t count = 1;
};

/// One row a word, each measured in a process of its own, under its own budget.
class Survey {
 public:
  /// The journals and the table go to `folder`.
  Survey(SurveySpec spec, std::filesystem::path folder, Warn note, const Budget& budget);

  [[nodiscard]] std::size_t size() const { return words_.size(); }
  /// Measures the shard's words that no journal in the folder has yet, that crashed, or that hit a limit
  /// under less time or memory than they now get.
  /// The workers together keep within `memory`, by default 80% of what is available.
  void run(const Shard& shard, std::size_t workers, std::optional<std::uint64_t> memory);
  /// Writes the table from all the journals. Throws InputError, naming what is missing, unless they are
  /// complete. Returns whether no row disagrees.
  [[nodiscard]] bool merge() const;
  /// Once the table is written, so that the next run measures afresh.
  void remove_journals() const;

 private:
  [[nodiscard]] std::vector<std::filesystem::path> journals() const;
  /// For each word, the attempt that got furthest.
  [[nodiscard]] std::map<std::size_t, JournalRow> finished_rows() const;

  SurveySpec spec_;
  std::filesystem::path folder_;
  Warn note_;
  Budget budget_;
  std::vector<WordSpec> words_;
  std::string identity_;  ///< A hash of all that the rows depend on, but for the budget.
};

}  // namespace morphic

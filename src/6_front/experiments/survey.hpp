// This header measures many words, each in a process of its own and under its own budget.
#pragma once

#include <filesystem>
#include <map>
#include <string>

#include "core/source.hpp"
#include "experiments/experiment.hpp"
#include "experiments/journal.hpp"

namespace morphic {

/// A shard is the `index`-th of `count` interleaved parts, counting from 1.
struct Shard {
  std::size_t index = 1;
  std::size_t count = 1;
};

class Survey {
 public:
  /// The journals and the table go to `folder`.
  Survey(SurveySpec spec, std::filesystem::path folder, Warn note, const Budget& budget);

  [[nodiscard]] std::size_t size() const { return words_.size(); }
  /// This measures the shard's words that no journal has yet, that crashed, or that hit a limit under less
  /// time or memory than they now get. The workers share `memory`, by default 80% of what is available.
  void run(const Shard& shard, std::size_t workers, std::optional<std::uint64_t> memory);
  /// This writes the table from all the journals, and returns whether no row disagrees. InputError names a
  /// missing row.
  [[nodiscard]] bool merge() const;
  /// Without journals, the next run measures afresh.
  void remove_journals() const;

 private:
  [[nodiscard]] std::vector<std::filesystem::path> journals() const;
  /// Each word gets the attempt that went furthest.
  [[nodiscard]] std::map<std::size_t, JournalRow> finished_rows() const;

  SurveySpec spec_;
  std::filesystem::path folder_;
  Warn note_;
  Budget budget_;
  std::vector<WordSpec> words_;
  std::string identity_;  ///< This hashes all that the rows depend on, but for the budget.
};

}  // namespace morphic

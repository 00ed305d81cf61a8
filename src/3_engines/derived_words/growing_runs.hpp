// Describes a word with unbounded powers of one letter c by finitely many clusters, and the runs of c between
// them, which lengthen under the morphism. See docs/methods.md, "Unbounded powers".
#pragma once

#include "algebra/linear_recurrence.hpp"
#include "derived_words/cover.hpp"

namespace morphic::bispecial {

/// A cluster is a factor of the cover's fixed point between two runs that grow. Cluster 0 starts the word.
class GrowingRuns {
 public:
  struct Cluster {
    Runs spelling;               ///< This is what it shows in the word, without any c at its ends.
    std::vector<Symbol> parts;   ///< Its image consists of these clusters.
    std::size_t first_origin{};  ///< The runs between those parts have consecutive origins from this one on.
  };

  /// Throws LimitError if the clusters are not shown to be finitely many.
  GrowingRuns(const Cover& cover, Symbol c, StepLimit& steps);

  std::vector<Cluster> clusters;
  /// From the age `regular_age` on, the lengths of each origin's runs obey the recurrence.
  Polynomial recurrence;
  std::size_t regular_age = 0;

  [[nodiscard]] std::size_t origins() const { return origins_.size(); }
  /// A run is born between two parts of a cluster's image. Its age counts the images taken since.
  Integer length(std::size_t origin, std::size_t age);

 private:
  /// These are the lengths, at one age, of the letters that show only c, and of the runs that begin and end
  /// each cluster.
  const std::vector<Integer>& lengths_at(std::size_t age);

  StepLimit* steps_;
  /// Each of the lengths, and each run's, is the weight of a word over those of the age before, or of its
  /// own.
  std::vector<Runs> rules_;
  std::vector<Runs> origins_;
  std::deque<std::vector<Integer>> lengths_;
};

}  // namespace morphic::bispecial

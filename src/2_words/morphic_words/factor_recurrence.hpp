#pragma once

#include <memory>
#include <optional>

#include "morphic_words/block_windows.hpp"
#include "morphic_words/occurrence_counts.hpp"

namespace morphic {

enum class Occurs {
  finitely_often,
  with_unbounded_gaps,  ///< The factor is recurrent, but not uniformly: arbitrarily long factors avoid it.
  infinitely_often,     ///< The factor is recurrent, and its gaps are not proved to be unbounded.
};

/// This describes all factors of one length. A factor is named by its first position.
class FactorRecurrence {
 public:
  /// `firsts` lists all the factors of a positive length, in lexicographic order. Nothing if the word has too
  /// many windows.
  static std::optional<FactorRecurrence> of(const MorphicWord& word, const Integer& n,
                                            const std::vector<Integer>& firsts, const Budget& budget);

  /// In the order of `firsts`.
  [[nodiscard]] const std::vector<Occurs>& kinds() const { return kinds_; }
  /// A prefix that holds every occurrence of the factors that vanish.
  [[nodiscard]] const Integer& transient_length() const { return transient_length_; }

  struct Frequencies {
    Weights weights;
    Algebraic total;
    std::vector<std::size_t> of_factor;  ///< Which of the weights each one has.
  };

  /// In the growth rate's field. Nothing if the fastest parts of the word differ, so that they need not
  /// exist.
  [[nodiscard]] std::optional<Frequencies> frequencies(const Budget& budget) const;

 private:
  FactorRecurrence(MorphicWord word, WindowWord windows, std::size_t steps, OccurrenceCounter counter)
      : word_(std::move(word)), windows_(std::move(windows)), steps_(steps), counter_(std::move(counter)) {}

  /// For each factor, whether it starts in one of these windows.
  [[nodiscard]] std::vector<bool> held_by(const std::vector<bool>& windows) const;
  void find_transient(const Integer& n);
  void find_avoided_by_blocks();

  MorphicWord word_;
  WindowWord windows_;  ///< Under a power at which nothing rotates.
  std::size_t steps_;   ///< Of the word's morphism in that power.
  OccurrenceCounter counter_;
  std::vector<std::size_t> cells_;
  std::vector<Occurs> kinds_;
  Integer transient_length_;
};

}  // namespace morphic

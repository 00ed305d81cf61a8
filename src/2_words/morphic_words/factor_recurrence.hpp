// FactorRecurrence proves which factors of one length are recurrent in an infinite word, which have unbounded
// gaps, and what their frequencies are (docs/methods.md, "Further measures").
#pragma once

#include <optional>

#include "morphic_words/block_windows.hpp"
#include "morphic_words/occurrence_counts.hpp"

namespace morphic {

enum class Occurs {
  finitely_often,
  with_unbounded_gaps,  ///< The factor is recurrent, but not uniformly: arbitrarily long factors avoid it.
  infinitely_often,     ///< The factor is recurrent, and its gaps are not proved to be unbounded.
};

class FactorRecurrence {
 public:
  /// `firsts` has the first positions of all the factors of a positive length n, in lexicographic order. The
  /// result is empty if the word has too many windows.
  static std::optional<FactorRecurrence> of(const MorphicWord& word, const Integer& n,
                                            const std::vector<Integer>& firsts, const Budget& budget);

  /// The factors are in the order of `firsts`.
  [[nodiscard]] const std::vector<Occurs>& kinds() const { return kinds_; }
  /// The prefix of this length holds every occurrence of the factors that occur finitely often.
  [[nodiscard]] const Integer& transient_length() const { return transient_length_; }

  struct Frequencies {
    Weights weights;
    Algebraic total;
    std::vector<std::size_t> of_factor;  ///< Each factor has the weight of this index.
  };

  /// They lie in the growth rate's field. The result is empty if the word's fastest-growing parts differ.
  [[nodiscard]] std::optional<Frequencies> frequencies(const Budget& budget) const;

 private:
  FactorRecurrence(MorphicWord word, WindowWord windows, std::size_t steps, OccurrenceCounter counter)
      : word_(std::move(word)), windows_(std::move(windows)), steps_(steps), counter_(std::move(counter)) {}

  /// Marks the factors that start in one of these windows.
  [[nodiscard]] std::vector<bool> held_by(const std::vector<bool>& windows) const;
  void find_transient(const Integer& n);
  void find_avoided_by_blocks();

  MorphicWord word_;
  WindowWord windows_;  ///< Their morphism is raised to a power under which no component rotates.
  std::size_t steps_;   ///< That power is this many steps of the word's morphism.
  OccurrenceCounter counter_;
  std::vector<std::size_t> cells_;
  std::vector<Occurs> kinds_;
  Integer transient_length_;
};

}  // namespace morphic

#pragma once

#include <memory>
#include <optional>

#include "morphic_words/block_windows.hpp"
#include "morphic_words/factor_counts.hpp"

namespace morphic {

/// What becomes, in an infinite word, of each of its factors of one length. A factor is named by its first
/// position.
class Census {
 public:
  enum class Fate {
    vanishes,  ///< It occurs finitely often.
    thins,     ///< It recurs, but arbitrarily long factors avoid it.
    recurs,    ///< It recurs, and no long gaps are proved.
  };

  /// `firsts` lists all the factors of a positive length, in lexicographic order. Nothing if the word has too
  /// many windows.
  static std::optional<Census> take(const MorphicWord& word, const Integer& n,
                                    const std::vector<Integer>& firsts, const Budget& budget);

  /// In the order of `firsts`.
  [[nodiscard]] const std::vector<Fate>& fates() const { return fates_; }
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
  Census(MorphicWord word, WindowWord windows, std::size_t steps, Tally tally)
      : word_(std::move(word)), windows_(std::move(windows)), steps_(steps), tally_(std::move(tally)) {}

  /// For each factor, whether it starts in one of these windows.
  [[nodiscard]] std::vector<bool> held_by(const std::vector<bool>& windows) const;
  void find_vanishing(const Integer& n);
  void find_avoided_by_blocks();

  MorphicWord word_;
  WindowWord windows_;  ///< Under a power at which nothing rotates.
  std::size_t steps_;   ///< Of the word's morphism in that power.
  Tally tally_;
  std::vector<std::size_t> cells_;
  std::vector<Fate> fates_;
  Integer transient_length_;
};

}  // namespace morphic

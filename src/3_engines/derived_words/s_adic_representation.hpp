#pragma once

#include <deque>
#include <optional>

#include "derived_words/run_length_word.hpp"

namespace morphic::bispecial {

/// How a word is read from its derived word. The word is cut in front of each occurrence of the marker, a
/// power of one letter that no run of that letter falls short of. The pieces are the letters of the derived
/// word.
struct Level {
  Power marker;
  /// For each piece, what follows the marker up to the next one. Piece 0 is what precedes the first marker.
  /// An empty gap stands for the piece of one letter between two markers that overlap or touch.
  std::vector<Runs> gaps;

  [[nodiscard]] Runs return_word(Symbol letter) const;
  /// Of the pieces, from those of their letters.
  [[nodiscard]] std::vector<Integer> weights_above(const std::vector<Integer>& weights) const;
};

/// A word x_0 and its derived words x_1, x_2, ... Level k cuts x_k. Weights are lengths in x_0.
class SAdicRepresentation {
 public:
  /// x_0 has the letters below `letters`.
  explicit SAdicRepresentation(std::size_t letters) : weights_{std::vector<Integer>(letters, 1)} {}

  void add(Level level) { levels_.push_back(std::move(level)); }
  /// The word above the last level is x_start again, so the levels repeat for ever.
  void close_cycle(std::size_t start) { cycle_start_ = start; }

  /// The number of different levels.
  [[nodiscard]] std::size_t size() const { return levels_.size(); }
  [[nodiscard]] std::size_t cycle_start() const { return cycle_start_; }
  [[nodiscard]] std::size_t cycle() const { return size() - cycle_start_; }
  /// Which of the different levels comes k-th.
  [[nodiscard]] std::size_t place(std::size_t k) const {
    return k < size() ? k : cycle_start_ + (k - cycle_start_) % cycle();
  }
  const Level& operator[](std::size_t k) const { return levels_[place(k)]; }

  /// The size of x_k's alphabet.
  [[nodiscard]] std::size_t letters(std::size_t k) const {
    return k == 0 ? weights_[0].size() : (*this)[k - 1].gaps.size();
  }
  /// Of the letters of x_k.
  const std::vector<Integer>& weights(std::size_t k);
  /// The weight of all the markers below level k. The letters of x_k are followed in x_0 by one word of this
  /// length.
  const Integer& overhang(std::size_t k);

 private:
  std::deque<Level> levels_;
  std::size_t cycle_start_ = 0;
  std::deque<std::vector<Integer>> weights_;
  std::deque<Integer> overhangs_{0};
};

enum class Side { left, right };

/// What is read from a marker outwards, through a piece on that side and up to the next marker's letter.
Runs outwards(const Level& level, Symbol return_word, Side side);

}  // namespace morphic::bispecial

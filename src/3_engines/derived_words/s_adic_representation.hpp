// An S-adic representation holds a word x_0 through its derived words x_1, x_2, ... (Durand 1998). Level k
// maps each letter of x_(k+1) to a return word of x_k. See docs/methods.md, "Derived words".
#pragma once

#include <deque>
#include <functional>
#include <optional>

#include "derived_words/run_length_word.hpp"

namespace morphic::bispecial {

/// A level factorizes a word in front of each occurrence of the marker, a power of one letter that no run of
/// that letter falls short of. What precedes the first marker counts as return word 0.
struct Level {
  Power marker;
  /// Each return word but 0 is the marker followed by its gap. An empty gap stands for the return word of one
  /// letter between two markers that overlap or touch.
  std::vector<Runs> gaps;
  /// If this is set, a marker counts only where this other letter follows it, which then begins each gap.
  std::optional<Symbol> follower{};

  [[nodiscard]] Runs return_word(Symbol letter) const;
  /// Returns the weights of the return words, given those of their letters.
  [[nodiscard]] std::vector<Integer> weights_above(const std::vector<Integer>& weights) const;
};

class SAdicRepresentation {
 public:
  /// x_0 has the letters below `letters`.
  explicit SAdicRepresentation(std::size_t letters) : weights_{std::vector<Integer>(letters, 1)} {}

  void add(Level level) { levels_.push_back(std::move(level)); }
  /// Declares that the word above the last level is x_start again, so that the levels repeat for ever.
  void close_cycle(std::size_t start) { cycle_start_ = start; }

  /// Under unbounded powers the levels repeat but for the lengths of their markers. From the level `from` on,
  /// each marker is given as one letter, which stands for `copies(k)` of it, and weighs as much as those. The
  /// copies at any `memory` consecutive levels determine all later ones linearly.
  void lengthen_markers(std::size_t from, std::function<Integer(std::size_t)> copies, std::size_t memory);
  /// Returns how many letters the marker of level k stands for.
  [[nodiscard]] Integer marker_copies(std::size_t k) const {
    return marker_copies_ && k >= lengthened_from_ ? marker_copies_(k) : 1;
  }
  /// From now on, a new weight above this is replaced by it. That keeps all lengths exact up to there.
  void cap_weights(const Integer& most) { cap_ = most; }
  /// The result is 0 if the levels repeat exactly.
  [[nodiscard]] std::size_t marker_memory() const { return marker_memory_; }

  /// Only the different levels are counted.
  [[nodiscard]] std::size_t size() const { return levels_.size(); }
  [[nodiscard]] std::size_t cycle_start() const { return cycle_start_; }
  [[nodiscard]] std::size_t cycle() const { return size() - cycle_start_; }
  /// Returns the index of level k among the different levels.
  [[nodiscard]] std::size_t place(std::size_t k) const {
    return k < size() ? k : cycle_start_ + (k - cycle_start_) % cycle();
  }
  const Level& operator[](std::size_t k) const { return levels_[place(k)]; }

  /// Returns the size of the alphabet of x_k.
  [[nodiscard]] std::size_t letters(std::size_t k) const {
    return k == 0 ? weights_[0].size() : (*this)[k - 1].gaps.size();
  }
  /// The weight of a letter of x_k is the length of its image in x_0.
  const std::vector<Integer>& weights(std::size_t k);
  /// Returns the sum of the weights of the letters of x_k other than 0.
  Integer total_weight(std::size_t k);
  /// The overhang is the word of x_0 that follows the image of every letter of x_k. This returns its length,
  /// the weight of all the markers below level k.
  const Integer& overhang(std::size_t k);

 private:
  std::deque<Level> levels_;
  std::size_t cycle_start_ = 0;
  std::deque<std::vector<Integer>> weights_;
  std::deque<Integer> overhangs_{0};
  std::function<Integer(std::size_t)> marker_copies_;
  Integer copy_weight_;
  std::size_t lengthened_from_ = 0;
  std::optional<Integer> cap_;
  std::size_t marker_memory_ = 0;
};

enum class Side { left, right };

/// Reads from a marker outwards, through a return word on that side and up to the next marker's letter.
Runs outwards(const Level& level, Symbol return_word, Side side);

}  // namespace morphic::bispecial

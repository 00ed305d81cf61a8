// The word is the image under h^k of a word x, so it is cut into blocks, one for each letter of x. A factor
// of length n that starts in a block lies within a window: that block and just enough following ones to hold
// n-1 letters. h maps a window to a word that holds the windows of all its first block's children. So closing
// the first window of x under h finds every window, in the order of first occurrence, and the last one found
// bounds the prefix. Large k gives few, short windows; small k gives a tighter bound. This holds for
// non-primitive morphisms too. See docs/methods.md, "Certified rows".
#pragma once

#include <optional>
#include <span>

#include "algebra/polynomial.hpp"
#include "core/interval.hpp"
#include "core/numbering.hpp"
#include "morphisms/normal_form.hpp"

namespace morphic {

/// At the top level, every growing block is long enough to be a window's only other one.
struct BlockLevels {
  Integer reach;  ///< A window needs this weight after its first block.
  std::size_t top;
  std::vector<std::vector<Integer>> weights;  ///< Each level up to the top has its blocks' lengths, in nodes.
};

/// The factors have a positive length n. The result is empty if the blocks grow too slowly.
std::optional<BlockLevels> block_levels(const NormalForm& form, const Integer& n, const Budget& budget);

/// The word is a fixed point whose letters are windows, and the first of them starts it.
struct WindowWord {
  Intervals blocks;  ///< Each window's first block, where that window first occurs.
  Matrix images;     ///< Row a counts the windows in the image of a, under the power that fixes the word.
};

/// Finds the windows of the top level.
class WindowClosure {
 public:
  /// Effort counts the letters looked at.
  static constexpr std::uint64_t first_effort = 12'000'000;

  WindowClosure(const NormalForm& form, const BlockLevels& levels)
      : form_(&form),
        level_(levels.top),
        weights_(&levels.weights.back()),
        reach_(&levels.reach),
        last_(form.power) {}

  /// The result is false if the effort does not suffice.
  bool close(std::uint64_t effort, const Budget& budget);

  /// Where the first block of the last window to appear ends in the word itself.
  [[nodiscard]] Integer last_block_end() const {
    return first_block(last_[own_residue()], block_lengths()).to;
  }

  /// The result is empty if there are more than `most` windows.
  [[nodiscard]] std::optional<WindowWord> word(std::size_t most) const;

 private:
  using Nodes = std::vector<NormalForm::Node>;
  using Lengths = std::vector<Integer>;

  struct Window {
    std::size_t parent;
    std::size_t child;
    std::size_t depth;
    const Nodes* nodes;
    std::vector<std::uint32_t> children{};
  };

  /// After d steps of h the windows are those of h^d(x). Their blocks make up the word if d has this residue.
  [[nodiscard]] std::size_t own_residue() const {
    return (form_->power - level_ % form_->power) % form_->power;
  }
  [[nodiscard]] Lengths block_lengths() const;
  [[nodiscard]] Interval first_block(std::size_t index, Lengths lengths) const;

  /// The length of the window that starts `nodes`, or 0 if they are too few.
  std::size_t window_size(std::span<const NormalForm::Node> nodes);
  Nodes image(const Nodes& nodes);
  std::uint32_t add(std::span<const NormalForm::Node> nodes, Window window);

  const NormalForm* form_;
  std::size_t level_;
  const Lengths* weights_;
  const Integer* reach_;
  Names<std::pair<std::size_t, Nodes>> seen_;
  std::vector<Window> windows_;
  std::vector<std::size_t> last_;
  std::uint64_t work_ = 0;
};

}  // namespace morphic

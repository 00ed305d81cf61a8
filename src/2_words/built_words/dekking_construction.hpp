// The image of a morphic word under a finite-state transducer is morphic (Dekking 1994). This header finds
// the morphism of that image, without its coding. docs/methods.md, "Built words", has the
// argument.
#pragma once

#include <deque>
#include <functional>
#include <optional>

#include "core/numbering.hpp"
#include "core/strong_components.hpp"
#include "morphic/core/budget.hpp"

namespace morphic {

/// The block h^k(a) takes the transducer from one state to another. These actions are found only for the
/// states in which the fixed point meets its blocks, and they are eventually periodic in the level k.
class BlockActions {
 public:
  using State = std::uint32_t;
  using Node = std::uint32_t;

  /// The word starts with the letter `start`, whose image begins with it, and the transducer with the state
  /// 0. `after_letter` is the action at level 0. Throws LimitError if the actions do not repeat soon enough.
  BlockActions(Digraph images, Node start, std::function<State(Node, State)> after_letter,
               const Budget& budget);

  [[nodiscard]] const Digraph& images() const { return images_; }
  [[nodiscard]] std::size_t preperiod() const { return preperiod_; }
  [[nodiscard]] std::size_t period() const { return period_; }
  State after(std::size_t level, Node node, State state);

  /// A new letter is an old one, with the state in which its block is entered at each of the levels `first`,
  /// `first` + `stride`, and so on. Its meaning is the old letter and the first of these states. The letter 0
  /// starts the word.
  struct Rules {
    Digraph images;
    std::vector<std::pair<Node, State>> meanings;
  };
  /// `power` is h^stride. The result is empty if more than `most_steps` states would have to be followed.
  std::optional<Rules> rules(const Digraph& power, std::size_t first, std::size_t stride,
                             std::uint64_t most_steps);

 private:
  struct Level {
    Numbering entries;  ///< Each is a letter and a state.
    std::vector<State> exits;
    std::uint64_t hash = 0;
  };

  bool find_repetition();

  Digraph images_;
  Node start_;
  std::function<State(Node, State)> after_letter_;
  Budget budget_;
  Budget::Reservation memory_;
  std::deque<Level> levels_;
  std::uint64_t entries_ = 0;
  std::uint64_t steps_ = 0;
  std::size_t preperiod_ = 0;
  std::size_t period_ = 0;
};

}  // namespace morphic

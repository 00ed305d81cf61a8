// Counts steps of some 20 ns, so that a word with no formula is given up at the same point on every machine.
#pragma once

#include <cstdint>

#include "morphic/core/budget.hpp"

namespace morphic::bispecial {

class StepLimit {
 public:
  StepLimit(std::uint64_t steps, const Budget& budget)
      : left_(steps), budget_(budget), memory_(budget.reserve(0, "the formula")) {}

  /// Throws LimitError once the steps or the budget run out.
  void spend(std::uint64_t steps) {
    if (steps >= unchecked_) check(steps);
    unchecked_ -= steps;
  }
  /// Spends the steps for making runs or numbers, whose memory stays charged until release().
  void keep(std::uint64_t items) {
    kept_ += items;
    spend(5 * items);
  }
  [[nodiscard]] std::uint64_t left() const { return left_ + unchecked_; }
  /// Allows this many steps from now on, and gives the reason for failing after them.
  void renew(std::uint64_t steps, const char* reason) {
    left_ = steps;
    reason_ = reason;
  }
  void release() { kept_ = 0; }

 private:
  void check(std::uint64_t steps);

  std::uint64_t left_;
  const char* reason_ = "its derived words grow too intricate before they repeat";
  std::uint64_t unchecked_ = 0;  ///< These steps are taken from left_, and not yet spent.
  std::uint64_t kept_ = 0;
  Budget budget_;
  Budget::Reservation memory_;
};

}  // namespace morphic::bispecial

// A table of the factor complexity p(n) is kept as the lengths at which its counts change.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "morphic/core/integer.hpp"

namespace morphic {

struct FactorCounts {
  std::int64_t slope = 0;
  std::int64_t right_special = 0;
  std::int64_t left_special = 0;

  FactorCounts& operator+=(const FactorCounts& other) {
    slope += other.slope;
    right_special += other.right_special;
    left_special += other.left_special;
    return *this;
  }
  friend bool operator==(const FactorCounts&, const FactorCounts&) = default;
};

/// The counts at a length where they may change. The slope is p(n + 1) - p(n).
struct ComplexityStep {
  Integer length;
  Integer complexity;
  FactorCounts here;
  FactorCounts beyond;  ///< These hold from the next length up to the next step.
  std::int64_t bispecial;

  [[nodiscard]] const FactorCounts& counts_at(const Integer& n) const { return n == length ? here : beyond; }
  [[nodiscard]] Integer complexity_at(const Integer& n) const {
    return n == length ? complexity : complexity + here.slope + (n - length - 1) * beyond.slope;
  }
};

/// A progression holds the lengths first, first + step, ..., last.
struct Progression {
  Integer first;
  Integer last;
  Integer step;

  [[nodiscard]] bool contains(const Integer& n) const {
    return n >= first && n <= last && (n - first) % step == 0;
  }
};

/// The table reaches from the first step's length up to `to`.
struct ComplexitySteps {
  Integer to;
  std::vector<ComplexityStep> steps;
  /// These further bispecial factors change no other count. High powers hold too many to list.
  std::vector<Progression> bispecial{};

  /// Finds the last step at a length of at most n.
  [[nodiscard]] std::vector<ComplexityStep>::const_iterator step_at(const Integer& n) const {
    return std::ranges::upper_bound(steps, n, {}, &ComplexityStep::length) - 1;
  }
};

}  // namespace morphic

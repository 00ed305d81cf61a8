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

/// A length at which something happens, with the values there.
struct ComplexityStep {
  Integer length;
  Integer complexity;
  FactorCounts here;
  FactorCounts beyond;  ///< From the next length up to the next step.
  std::int64_t bispecial;

  [[nodiscard]] const FactorCounts& counts_at(const Integer& n) const { return n == length ? here : beyond; }
  [[nodiscard]] Integer complexity_at(const Integer& n) const {
    return n == length ? complexity : complexity + here.slope + (n - length - 1) * beyond.slope;
  }
};

/// The lengths first, first + step, ..., last.
struct Progression {
  Integer first;
  Integer last;
  Integer step;

  [[nodiscard]] bool contains(const Integer& n) const {
    return n >= first && n <= last && (n - first) % step == 0;
  }
};

/// A complexity table from the first step's length up to `to`.
struct ComplexitySteps {
  Integer to;
  std::vector<ComplexityStep> steps;
  /// Further bispecial factors, which change no other count. Long runs hold too many to list.
  std::vector<Progression> bispecial{};

  /// The last one up to n.
  [[nodiscard]] std::vector<ComplexityStep>::const_iterator step_at(const Integer& n) const {
    return std::ranges::upper_bound(steps, n, {}, &ComplexityStep::length) - 1;
  }
};

}  // namespace morphic

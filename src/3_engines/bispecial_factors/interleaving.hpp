// Merges sequences of lengths whose terms take turns evenly, such as 2·4^k and 4·4^k, into one row with a
// short recurrence. See docs/methods.md, "The rows".
#pragma once

#include "bispecial_factors/count_changes.hpp"

namespace morphic::bispecial {

/// `recurrence` is the least that the lengths and any values obey.
struct InfiniteRow {
  std::int64_t change;
  Polynomial recurrence;
  Terms lengths;
  Terms values;
  std::size_t early = 0;  ///< The lengths increase once so many are left behind.

  /// Returns c1 ... cd, as the formula states them.
  [[nodiscard]] std::vector<Integer> coefficients() const;
};

/// The sequences must be on one scale.
std::vector<InfiniteRow> interleaved(const std::vector<LengthSequence>& sequences, const Rounds& rounds);

/// Returns a[m + shift] - b[m], for as many m as the recurrence needs. The shift is 0 or 1.
Terms termwise_difference(const Polynomial& recurrence, const Terms& a, std::size_t shift, const Terms& b);

/// Takes c1 ... cd to the recurrence's polynomial.
Polynomial recurrence_of(const std::vector<Integer>& coefficients);

}  // namespace morphic::bispecial

// This header bounds how far a factor's positions and counts stray from their averages, and decides
// conjectures such as "-1 < n·r - a(n) < 2" (docs/methods.md, "Discrepancy").
#pragma once

#include "morphic/measure/constants.hpp"

namespace morphic {

struct DiscrepancyOptions {
  Integer offset = 0;  ///< The word's first letter has this position.
  /// The bounds A and B are written like `2`, `-1/2` or `-1+sqrt(2)`. An empty one is no bound.
  std::string above{};
  std::string below{};
  std::size_t digits = 30;
  Budget budget{};
};

/// Finds `ratio`, which is the reciprocal r of the factor's frequency; `position_inf` and `position_sup`, of
/// n·r - position(n); and `count_inf` and `count_sup`, of count(n) - n/r; all over n >= 1. A value may be
/// `inf` or `-inf`, and its note says whether it is attained. With a bound, `first_violation` is the least n
/// for which A < n·r - position(n) < B fails, or `none`. Throws InputError unless the factor has a positive
/// frequency.
std::vector<Constant> find_discrepancy(const MorphicWord& word, const Word& factor,
                                       const DiscrepancyOptions& options = {});

}  // namespace morphic

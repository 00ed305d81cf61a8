// This header follows the graph of the ancestors down from the word's first position, and so finds the powers
// that the word has: their periods, the first of them, and whether they are infinitely many. See
// docs/methods.md, "Templates".
#pragma once

#include <set>

#include "avoidance/template_ancestors.hpp"

namespace morphic::avoidance {

struct RealizedPowers {
  bool are_infinitely_many = false;
  std::set<Integer> periods;  ///< These are all the periods if the powers are finitely many.
  std::optional<PowerOccurrence> first;
};

/// Only the periods from `least_period` on count, which is at least the overhang. Where the powers are
/// infinitely many, the first is sought only if it is wanted. The result is empty after `most_steps`.
std::optional<RealizedPowers> realized_powers(const CutPoints& points, const TemplateGraph& graph,
                                              std::size_t blocks, std::uint64_t least_period,
                                              bool wants_first, std::uint64_t most_steps,
                                              const Budget& budget);

}  // namespace morphic::avoidance

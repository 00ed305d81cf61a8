#pragma once

#include "bispecial_factors/rounds.hpp"

namespace morphic::bispecial {

/// Bounds on the weights of the letters of x_k, and on its overhang, in a unit that grows with k. They hold
/// at every level with one place in the tower.
struct WeightBounds {
  std::vector<std::uint64_t> least;
  std::vector<std::uint64_t> most;
  std::uint64_t overhang = 0;  ///< At most.
};

/// Throws LimitError if the weights drift apart.
WeightBounds weight_bounds_of(SAdicRepresentation& s_adic, const Rounds& rounds, std::size_t place,
                              StepLimit& steps);

}  // namespace morphic::bispecial

// Proves bounds on the weights of the letters of x_k and on its overhang, as shares of the total weight. They
// hold at every level k with one place in the cycle. See docs/methods.md, "Exponents".
#pragma once

#include "bispecial_factors/rounds.hpp"

namespace morphic::bispecial {

struct WeightBounds {
  std::vector<std::uint64_t> least;
  std::vector<std::uint64_t> most;
  std::uint64_t overhang = 0;  ///< This is an upper bound.
};

/// Throws LimitError if the weights drift apart.
WeightBounds weight_bounds_of(SAdicRepresentation& s_adic, const Rounds& rounds, std::size_t place,
                              StepLimit& steps);

}  // namespace morphic::bispecial

// Proves bounds on the weights of the letters of x_k and on its overhang, in a unit that grows with the
// level. They hold at every level k with one place in the cycle. See docs/methods.md, "Exponents".
#pragma once

#include "bispecial_factors/scales.hpp"

namespace morphic::bispecial {

struct WeightBounds {
  std::vector<std::uint64_t> least;
  std::vector<std::uint64_t> most;
  std::uint64_t overhang = 0;  ///< This is an upper bound.
};

/// Returns the first level of a lap in which every weight is within a few percent of its scale for ever.
std::size_t steady_level(SAdicRepresentation& s_adic, Scales& scales);

/// Throws LimitError if the weights drift apart.
WeightBounds weight_bounds_of(SAdicRepresentation& s_adic, Scales& scales, std::size_t place,
                              std::size_t steady);

}  // namespace morphic::bispecial

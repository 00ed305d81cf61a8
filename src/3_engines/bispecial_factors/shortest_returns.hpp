#pragma once

#include "bispecial_factors/extended_images.hpp"
#include "bispecial_factors/occurrence_search.hpp"
#include "bispecial_factors/weight_bounds.hpp"

namespace morphic::bispecial {

/// Two occurrences of a seed that differ on both sides. In x_0 they grow into a repetition that cannot be
/// extended, and their distance is its period.
struct MaximalPair {
  const InitialBispecial* initial;
  Extension first;
  Extension second;
  ParikhVector distance;
};

Integer weigh(const ParikhVector& counts, const std::vector<Integer>& weights);

/// Returns in x_k, among them the closest of every repetition whose border may reach `quotient` times its
/// period.
std::vector<MaximalPair> closest_pairs(const SAdicRepresentation& s_adic, ExtendedImages& images,
                                       std::size_t k, const WeightBounds& bounds, double quotient,
                                       StepLimit& steps);

/// What precedes the first place in x_k where that return starts.
ParikhVector place_of(const MaximalPair& wanted, const SAdicRepresentation& s_adic, std::size_t k,
                      const WeightBounds& bounds, double quotient, StepLimit& steps);

}  // namespace morphic::bispecial

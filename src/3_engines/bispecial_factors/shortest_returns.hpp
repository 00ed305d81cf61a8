#pragma once

#include "bispecial_factors/extended_images.hpp"
#include "bispecial_factors/seed_search.hpp"
#include "bispecial_factors/weight_bounds.hpp"

namespace morphic::bispecial {

/// Two occurrences of a seed that differ on both sides. In x_0 they grow into a repetition that cannot be
/// extended, and their distance is its period.
struct Return {
  const InitialBispecial* initial;
  Extension first;
  Extension second;
  Parikh distance;
};

Integer weigh(const Parikh& counts, const std::vector<Integer>& weights);

/// Returns in x_k, among them the closest of every repetition whose border may reach `quotient` times its
/// period.
std::vector<Return> closest_returns(const SAdicRepresentation& s_adic, ExtendedImages& images, std::size_t k,
                                    const Gauge& gauge, double quotient, StepLimit& steps);

/// What precedes the first place in x_k where that return starts.
Parikh place_of(const Return& wanted, const SAdicRepresentation& s_adic, std::size_t k, const Gauge& gauge,
                double quotient, StepLimit& steps);

}  // namespace morphic::bispecial

// Finds the Parikh vectors of the shortest return words to the bispecial factors that may give the critical
// exponent, from the occurrences of the initial ones. See docs/methods.md, "Exponents".
#pragma once

#include "bispecial_factors/bispecial_generation.hpp"
#include "bispecial_factors/descendant_lengths.hpp"
#include "bispecial_factors/occurrence_search.hpp"
#include "bispecial_factors/weight_bounds.hpp"

namespace morphic::bispecial {

/// A maximal pair is two occurrences whose extensions differ on both sides. In x_0 they grow into a
/// repetition that cannot be extended, and their distance is its period.
struct MaximalPair {
  const InitialBispecial* initial;
  Extension first;
  Extension second;
  ParikhVector distance;

  [[nodiscard]] FlankedWord border() const {
    return {&initial->word, std::minmax(first.first, second.first), std::minmax(first.second, second.second)};
  }
};

Integer weigh(const ParikhVector& counts, const std::vector<Integer>& weights);

/// This is a positive quotient of a border by a period, in fixed point.
struct Quotient {
  static constexpr std::uint64_t one = 1U << 16U;
  std::uint64_t scaled;

  /// Rounds down, but not to zero.
  static Quotient below(const Fraction& value);
  [[nodiscard]] Fraction exact() const { return {scaled, one}; }
};

/// Of the pairs with one border, a search keeps those that may be closest, or all whose distance is the least
/// period.
enum class Keep { closest, primitive };

/// Finds the pairs in x_k, of these initial bispecial factors, whose border may reach `quotient` periods.
std::vector<MaximalPair> maximal_pairs(const SAdicRepresentation& s_adic,
                                       const std::vector<InitialBispecial>& all, std::size_t k,
                                       const WeightBounds& bounds, Quotient quotient, Keep keep,
                                       StepLimit& steps);

/// Returns the Parikh vector of the prefix of x_k before the first occurrence of the pair.
ParikhVector place_of(const MaximalPair& wanted, const SAdicRepresentation& s_adic, std::size_t k,
                      const WeightBounds& bounds, Quotient quotient, StepLimit& steps);

}  // namespace morphic::bispecial

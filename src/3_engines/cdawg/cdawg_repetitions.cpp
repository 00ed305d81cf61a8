// Maximal repetitions are read off the CDAWG. If a word w recurs at distance p with no occurrence in between,
// the factor that spans both has length |w| + p and least period p. A factor that cannot be extended with its
// period arises so from a maximal repeat w, so the return words of the nodes give all.

#include "cdawg/cdawg_return_words.hpp"

namespace morphic {

void Cdawg::for_each_repetition(const Integer& max_period, const Fraction& min_exponent,
                                const std::function<void(const PeriodicFactor&)>& visit) const {
  const Tiling tiling(*this);
  const Integer excess = min_exponent.numerator - min_exponent.denominator;
  for (NodeId id = sink + 1; id < nodes_.size(); ++id) {
    const Integer& length = nodes_[id].length;
    tiling.for_each_return(id, std::min(max_period, length * min_exponent.denominator / excess),
                           [&](const Integer& position, const Integer& distance) {
                             visit(PeriodicFactor{distance, length + distance, position});
                           });
  }
}

}  // namespace morphic

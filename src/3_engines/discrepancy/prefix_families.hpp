// A path down the rules spells a prefix of a block, and so at each higher level does its image. The weights
// of such a family are a linear recurrent sequence, whose trend can show that an extreme is infinite, or is
// not attained. docs/methods.md, "Discrepancy", has the argument.
#pragma once

#include "discrepancy/extreme_prefixes.hpp"

namespace morphic {

/// The result says whether the weights of the prefixes are proved to have no upper bound, and no lower one.
Trend unbounded_sides(PrefixWeights& weights);

/// The result is a level, if one is proved, such that every prefix longer than the first block of that level
/// is beaten by another on the side of this sign.
std::optional<std::size_t> level_of_beaten_prefixes(PrefixWeights& weights, int sign);

}  // namespace morphic

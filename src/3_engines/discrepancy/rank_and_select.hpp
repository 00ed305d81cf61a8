// The rank of n is the number of marks among the first n letters of an indicator word, and select gives the
// position of the n-th mark. Both descend through the levels, as in the numeration of Dumont and Thomas.
// docs/methods.md, "Occurrences", has the argument.
#pragma once

#include "morphisms/normal_form.hpp"

namespace morphic {

/// There are fewer positions than counts if the marks run out. Positions are counted from 0.
struct RanksAndPositions {
  std::vector<Integer> ranks;
  std::vector<Integer> positions;
};

/// The result is for `count` values of n, from the positive `first` on. Throws LimitError if a position would
/// have more than 25,000 digits in a word that grows exponentially.
RanksAndPositions rank_and_select(const NormalForm& indicator, const Integer& first, std::size_t count,
                                  const Budget& budget);

}  // namespace morphic

// This header finds the n-th occurrence of a factor, and counts its occurrences in a prefix, however far out
// (docs/methods.md, "Occurrences").
#pragma once

#include <functional>
#include <optional>

#include "morphic/word/morphic_word.hpp"

namespace morphic {

struct OccurrenceRow {
  Integer n;
  std::optional<Integer> position;  ///< The n-th occurrence starts here, counted from 0, if there is one.
  Integer count;                    ///< So many occurrences start among the first n letters.
};

/// Visits the row of each n from `from` to `to`. Every row is proved. Throws InputError if the factor is
/// empty or `from` is not positive, and LimitError for a factor of more than 1000 letters.
void find_occurrences(const MorphicWord& word, const Word& factor, const Integer& from, const Integer& to,
                      const std::function<void(const OccurrenceRow&)>& visit, const Budget& budget = {});

}  // namespace morphic

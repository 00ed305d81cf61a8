// This header decides whether two morphic words are equal (docs/methods.md, "Equal words").
#pragma once

#include "morphic/core/status.hpp"
#include "morphic/word/morphic_word.hpp"

namespace morphic {

struct Equality {
  bool equal = false;
  /// This is the first difference, or the number of letters compared if equality is only observed.
  std::optional<Integer> position{};
  Status status = Status::observed;
};

/// Letters are compared by their names. The answer is `proved` for primitive morphisms under any codings, for
/// eventually periodic words and for some others, and wherever a difference is found.
Equality compare_words(const MorphicWord& first, const MorphicWord& second, const Budget& budget = {});

}  // namespace morphic

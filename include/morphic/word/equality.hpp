#pragma once

#include "morphic/core/status.hpp"
#include "morphic/word/morphic_word.hpp"

namespace morphic {

struct Equality {
  bool equal = false;
  /// Of the first difference. For words that are only observed to be equal, how many letters were compared.
  std::optional<Integer> position{};
  Status status = Status::observed;
};

/// Whether two descriptions give one sequence. Letters are compared by their names. It is `proved` for
/// primitive morphisms under any codings, for eventually periodic words and for some others, and wherever a
/// difference is found.
Equality compare_words(const MorphicWord& first, const MorphicWord& second, const Budget& budget = {});

}  // namespace morphic

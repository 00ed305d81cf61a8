// Gives the factor complexity of a morphic word for all lengths, proved from its bispecial factors by
// Cassaigne's formula. See docs/methods.md, "The formula".
#pragma once

#include <vector>

#include "morphic/word/morphic_word.hpp"

namespace morphic {

/// The slope of the complexity changes by `change` at each of the lengths, which increase. If there is a
/// `recurrence` c1 ... cd, they go on for ever by l(k) = c1 l(k-1) + ... + cd l(k-d).
struct FormulaRow {
  Integer change;
  std::vector<Integer> lengths;
  std::vector<Integer> recurrence;
};

/// A formula gives p(n) for all n: p(0) = 1, and p(n+1) - p(n) is the sum of the changes at lengths up to n.
struct Formula {
  std::vector<FormulaRow> rows;

  /// This takes O(log n) operations a row. Throws InputError if n is negative.
  [[nodiscard]] Integer complexity(const Integer& n) const;
};

/// Proves the formula of a word. The fixed points of primitive morphisms have one under any coding, as do
/// eventually periodic words and many others. Throws LimitError, with the reason, where none is reached.
Formula find_formula(const MorphicWord& word, const Budget& budget = {});

}  // namespace morphic

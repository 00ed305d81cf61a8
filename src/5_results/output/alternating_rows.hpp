// Proves that the lengths of a few rows of a formula come to take turns, so that the formula can be stated
// piece by piece.
#pragma once

#include "measures/formulas.hpp"
#include "output/sequence_notation.hpp"

namespace morphic {

/// The k-th piece of this kind starts at the k-th length, with this change or with the k-th value.
struct Turn {
  Integer change;
  Recurrent lengths;
  Recurrent values{};
};

/// In the result the lengths, and any values, increase from each turn to the next, and from the last to the
/// next term of the first. Every other length of the rows is at most the very first. It is empty if no such
/// order is proved for up to six turns.
std::vector<Turn> turns_of(const MeasureFormula& formula);

}  // namespace morphic

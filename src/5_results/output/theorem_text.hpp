// States the formula of a measure as a theorem, as a paper would put it. See docs/formulas.md.
#pragma once

#include "measures/formulas.hpp"

namespace morphic {

/// The mathematics is in LaTeX, between dollars.
struct TheoremText {
  std::string
      notation;  ///< This is as in "Let $p(n)$ count the factors of length $n$", before "of the word".
  std::vector<std::string> clauses;

  [[nodiscard]] TheoremText plain() const;
};

TheoremText state_theorem(const MorphicWord& word, const MeasureFormula& formula);

}  // namespace morphic

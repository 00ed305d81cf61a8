// A formula for a word's factor complexity is stated as a theorem, in plain text or in LaTeX.
#pragma once

#include "morphic/formula/formula.hpp"

namespace morphic {

/// Each line is a clause of the theorem.
std::vector<std::string> state_plainly(const MorphicWord& word, const Formula& formula);

/// The clauses have their mathematics in LaTeX between dollars.
std::vector<std::string> state_with_math(const MorphicWord& word, const Formula& formula);

/// The result is a whole document, which defines the word and states the theorem.
std::string state_in_latex(const MorphicWord& word, const Formula& formula);

}  // namespace morphic

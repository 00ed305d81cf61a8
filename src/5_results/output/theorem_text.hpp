#pragma once

#include "morphic/formula/formula.hpp"

namespace morphic {

/// The theorem in words, a line for each clause.
std::vector<std::string> state_plainly(const MorphicWord& word, const Formula& formula);

/// The same clauses, with their mathematics in LaTeX between dollars.
std::vector<std::string> state_with_math(const MorphicWord& word, const Formula& formula);

/// A LaTeX document that defines the word and states the theorem.
std::string state_in_latex(const MorphicWord& word, const Formula& formula);

}  // namespace morphic

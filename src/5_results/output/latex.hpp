// Letters, morphisms and theorems are spelled for LaTeX, with no package. Users' text stays text.
#pragma once

#include "output/theorem_text.hpp"

namespace morphic {

/// The result belongs in math mode.
std::string latex_letter(const std::string& name);
/// Each rule stands between dollars, in the order in which the rules were typed.
std::string latex_rules(const Morphism& morphism);

/// The result is typewritten, and belongs outside math mode.
std::string latex_text(std::string_view text);

/// The sentence defines the word x, and its morphism h if it has one.
std::string latex_definition(const MorphicWord& word);
/// Each clause is an item, unless there is only one.
std::string latex_clauses(const std::vector<std::string>& clauses);
/// The result is a whole document, which defines the word and states the theorem.
std::string latex_theorem(const MorphicWord& word, const TheoremText& theorem);

}  // namespace morphic

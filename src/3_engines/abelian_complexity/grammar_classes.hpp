// The k-abelian complexity of a text is computed on its straight-line grammar. One length takes O(log N)
// steps in a balanced word. See docs/methods.md, "Further measures".
#pragma once

#include "abelian_complexity/k_abelian_classes.hpp"
#include "finite_words/straight_line_grammar.hpp"

namespace morphic {

/// The lengths lie between k and that of the text. Throws LimitError where the classes are too many.
void classes_in_grammar(const Grammar& text, std::size_t k, const Integer& from, const Integer& to,
                        const VisitClasses& visit, const Budget& budget);

}  // namespace morphic

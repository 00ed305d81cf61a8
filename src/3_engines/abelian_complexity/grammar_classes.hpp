#pragma once

#include "abelian_complexity/k_abelian_classes.hpp"
#include "finite_words/straight_line_grammar.hpp"

namespace morphic {

/// For each length from `from` to `to`, which lie between k and that of the text. One length takes O(log N)
/// steps in a balanced word. Throws LimitError where the classes are too many.
void classes_in_grammar(const Grammar& text, std::size_t k, const Integer& from, const Integer& to,
                        const VisitClasses& visit, const Budget& budget);

}  // namespace morphic

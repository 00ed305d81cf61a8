// This header puts a straight-line grammar into Chomsky normal form, where each rule has two parts.
#pragma once

#include "finite_words/straight_line_grammar.hpp"

namespace morphic {

/// The text is not empty. In the result it is exactly the root, which uses every rule.
std::shared_ptr<Grammar> in_pairs(const Grammar& grammar, const Budget& budget);

}  // namespace morphic

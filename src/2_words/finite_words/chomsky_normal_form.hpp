#pragma once

#include "finite_words/straight_line_grammar.hpp"

namespace morphic {

/// The same text, which is not empty, as exactly the root of a grammar whose rules have two parts each. The
/// root uses every rule.
std::shared_ptr<Grammar> in_pairs(const Grammar& grammar, const Budget& budget);

}  // namespace morphic

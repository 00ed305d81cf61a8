// These functions turn the prose and the case distinctions around typed rules into plain rules.
#pragma once

#include "readers/rule_decoration.hpp"
#include "readers/rule_lexer.hpp"

namespace morphic::notation {

/// Decides which signs are the arrows, and drops what stands before the first rule: titles, a label, and
/// words such as "the fixed point of the morphism". A note quotes what is dropped, unless it is all stock
/// words. Other words in the first rule's sentence stay, since they may change the meaning. Throws InputError
/// for a title that seems to state a start.
void drop_preamble(Lexemes& lexemes, const PlainText& source);

/// Rewrites `f(x) = 01 if x = 0; 0 if x = 1` as rules.
void rewrite_cases(Lexemes& lexemes);

}  // namespace morphic::notation

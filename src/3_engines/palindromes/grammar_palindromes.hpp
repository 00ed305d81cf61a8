#pragma once

#include "finite_words/straight_line_grammar.hpp"
#include "palindromes/palindrome_counts.hpp"

namespace morphic {

/// The palindromes of up to `longest` letters, and some longer ones. O(log N) comparisons a rule.
PalindromeCounts palindromes_in_grammar(const Grammar& text, const Integer& longest, const Budget& budget);

}  // namespace morphic

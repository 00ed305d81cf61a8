// The distinct palindromes of a text are counted on its straight-line grammar, with O(log N) comparisons a
// rule (after Matsubara et al. 2009). See docs/methods.md, "Further measures".
#pragma once

#include "finite_words/straight_line_grammar.hpp"
#include "palindromes/palindrome_counts.hpp"

namespace morphic {

/// The counts are complete up to the length `longest`, and may hold some longer palindromes.
PalindromeCounts palindromes_in_grammar(const Grammar& text, const Integer& longest, const Budget& budget);

}  // namespace morphic

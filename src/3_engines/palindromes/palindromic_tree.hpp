// The palindromic tree, or eertree, of Rubinchik and Shur (2018) counts the distinct palindromes of a written
// word. Each letter read ends at most one new palindrome.
#pragma once

#include "finite_words/packed_text.hpp"
#include "palindromes/palindrome_counts.hpp"

namespace morphic {

/// Counts those of up to `longest` letters, in linear time and with 40 bytes for each.
PalindromeCounts palindromes_in_letters(const PackedText& text, std::uint64_t longest, const Budget& budget);

}  // namespace morphic

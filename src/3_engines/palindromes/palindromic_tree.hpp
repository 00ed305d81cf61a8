#pragma once

#include "finite_words/packed_text.hpp"
#include "palindromes/palindrome_counts.hpp"

namespace morphic {

/// The palindromes of up to `longest` letters, in linear time and 40 bytes for each.
PalindromeCounts palindromes_in_letters(const PackedText& text, std::uint64_t longest, const Budget& budget);

}  // namespace morphic

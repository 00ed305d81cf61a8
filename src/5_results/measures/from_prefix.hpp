// These measures work on a prefix that is already chosen, for callers that settle for less effort.
#pragma once

#include "morphic/measure/abelian.hpp"
#include "morphic/measure/palindromes.hpp"
#include "palindromes/palindrome_counts.hpp"
#include "plan/plan.hpp"

namespace morphic {

/// Counts the palindromes of up to `longest` letters, and perhaps some longer ones.
PalindromeCounts palindromes_in(const TextPtr& text, const Integer& longest, const Budget& budget);

void abelian_rows(const Prefix& prefix, const Integer& from, const Integer& to, std::size_t k,
                  const std::function<void(const AbelianRow&)>& visit, const Budget& budget);

}  // namespace morphic

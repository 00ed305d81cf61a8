// Proves each measure for all lengths. Where the derived words leave only finitely many rows to find, a
// certified prefix gives those. See docs/methods.md, "The formula".
#pragma once

#include "bispecial_factors/theorem.hpp"
#include "palindromes/palindrome_counts.hpp"

namespace morphic {

/// The functions are those of morphic/formula/measures.hpp. They derive the word only once, and their errors
/// give a reason that speaks of the word as "it".
class Formulas {
 public:
  /// A theorem that is already begun may be handed in.
  Formulas(MorphicWord word, Budget budget, std::shared_ptr<bispecial::Theorem> theorem = {})
      : word_(std::move(word)), budget_(std::move(budget)), theorem_(std::move(theorem)) {}

  /// Without `counted`, the rows are those of the complexity.
  Formula counts(std::optional<Counted> counted);
  std::vector<PairRow> periods(const Fraction& min_exponent);
  std::vector<PairRow> recurrence();

 private:
  bispecial::Theorem& theorem();
  Formula palindromes();
  std::vector<PairRow> measured_recurrence(const Integer& last);

  MorphicWord word_;
  Budget budget_;
  std::shared_ptr<bispecial::Theorem> theorem_;
};

/// Counts the palindromes of up to `longest` letters. The result is empty if no prefix is certified for them.
std::optional<PalindromeCounts> certified_palindromes(const MorphicWord& word, const Integer& longest,
                                                      const Budget& budget);

}  // namespace morphic

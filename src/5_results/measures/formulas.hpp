// Proves each measure for all lengths. Where the derived words leave only finitely many rows to find, a
// certified prefix gives those. See docs/methods.md, "The formula".
#pragma once

#include "bispecial_factors/theorem.hpp"
#include "palindromes/palindrome_counts.hpp"

namespace morphic {

enum class Measure { complexity, right_special, left_special, bispecial, palindromes, recurrence, periods };
/// These are the names that `formula --of` takes, in the same order.
const std::vector<std::string>& measure_names();

/// The recurrence function and the periods have pairs, and the other measures have changes.
struct MeasureFormula {
  Measure measure = Measure::complexity;
  Formula changes{};
  std::vector<PairRow> pairs{};
  Fraction min_exponent{2, 1};

  [[nodiscard]] bool has_pairs() const { return measure >= Measure::recurrence; }
  /// Returns the measure at each of the increasing lengths, or nothing where it is infinite. For a period
  /// that is the length of its longest repetition, or 0.
  [[nodiscard]] std::vector<std::optional<Integer>> at(const std::vector<Integer>& lengths) const;
  /// Returns the lengths up to `last` that the rows list.
  [[nodiscard]] std::vector<Integer> listed(const Integer& last) const;
};

/// This derives a word only once for all measures. A LimitError gives a reason that speaks of the word as
/// "it".
class Formulas {
 public:
  /// A theorem that is already begun may be handed in.
  Formulas(MorphicWord word, Budget budget, std::shared_ptr<bispecial::Theorem> theorem = {})
      : word_(std::move(word)), budget_(std::move(budget)), theorem_(std::move(theorem)) {}

  MeasureFormula of(Measure measure, const Fraction& min_exponent = {2, 1});

 private:
  std::vector<PairRow> periods(const Fraction& min_exponent);
  std::vector<PairRow> recurrence();
  bispecial::Theorem& theorem();
  Formula palindromes();
  std::vector<PairRow> measured_recurrence(const Integer& last);

  MorphicWord word_;
  Budget budget_;
  std::shared_ptr<bispecial::Theorem> theorem_;
};

/// A LimitError says in a whole sentence that no formula is proved, and why.
MeasureFormula find_measure_formula(const MorphicWord& word, Measure measure, const Fraction& min_exponent,
                                    const Budget& budget);

/// Counts the palindromes of up to `longest` letters. The result is empty if no prefix is certified for them.
std::optional<PalindromeCounts> certified_palindromes(const MorphicWord& word, const Integer& longest,
                                                      const Budget& budget);

}  // namespace morphic

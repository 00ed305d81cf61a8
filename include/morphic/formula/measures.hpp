// Gives a morphic word's special factors, palindromes, repetitions and recurrence function for all lengths.
// See docs/formulas.md, and docs/methods.md for the proofs.
#pragma once

#include <optional>

#include "morphic/formula/formula.hpp"

namespace morphic {

/// The number of such factors of length n is the sum of the rows' changes at the lengths up to n. For
/// bispecial factors only the lengths equal to n count, and for palindromes only those of n's parity.
enum class Counted { right_special, left_special, bispecial, palindromes };

/// Each function here proves its rows for every primitive word, under any coding or steps. It throws
/// LimitError, with the reason, where no proof is reached.
std::vector<FormulaRow> find_count_formula(const MorphicWord& word, Counted counted,
                                           const Budget& budget = {});

/// The keys increase, and each is paired with a value. If there is a `recurrence`, both lists go on for ever
/// by it, as the lengths of a FormulaRow do. A key whose value is infinite has a row to itself, with no
/// values.
struct PairRow {
  std::vector<Integer> keys;
  std::vector<Integer> values;
  std::vector<Integer> recurrence;
};

/// Each pair is the least period and the length of a repetition that cannot be extended, and has at least the
/// exponent. The longest of each period is among them. Throws InputError if the exponent is below 2.
std::vector<PairRow> find_periods_formula(const MorphicWord& word, const Fraction& min_exponent = {2, 1},
                                          const Budget& budget = {});

/// For n ≥ 1, R(n) - n is the greatest value whose key is at most n.
std::vector<PairRow> find_recurrence_formula(const MorphicWord& word, const Budget& budget = {});

}  // namespace morphic

// Proves the number of palindromes of each length, and with the complexity the defect, by the identity of
// Brlek and Reutenauer (Balková, Pelantová and Starosta 2013). See docs/methods.md, "Palindromes for all
// lengths".
#pragma once

#include "bispecial_factors/formula_rows.hpp"
#include "derived_words/symmetric_derivation.hpp"

namespace morphic::bispecial {

/// A count changes at some lengths, which obey the recurrence of the rounds.
struct ChangesInRounds {
  CountChanges changes;
  const Rounds* rounds;
};

class PalindromeTheorem {
 public:
  /// Throws LimitError if no proof is reached.
  PalindromeTheorem(SymmetricRepresentation levels, const Algebraic& growth_rate, StepLimit& steps);

  [[nodiscard]] Formula formula() const { return formula_of(changes_, &rounds_); }
  /// Tells whether the factors that recur are closed under reversal.
  [[nodiscard]] bool is_closed() const { return is_closed_; }
  /// The word's factors must be closed under reversal. The result is empty if the defect is infinite.
  [[nodiscard]] std::optional<Integer> defect(const ChangesInRounds& slope, StepLimit& steps) const;

 private:
  Rounds rounds_;
  CountChanges changes_;
  bool is_closed_ = true;
};

}  // namespace morphic::bispecial

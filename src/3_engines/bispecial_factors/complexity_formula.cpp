// Implements the public interface to the complexity formula. See docs/methods.md, "The formula".
#include "morphic/formula/formula.hpp"

#include "bispecial_factors/theorem.hpp"
#include "core/budget_scope.hpp"
#include "morphic/core/error.hpp"

namespace morphic {

Integer Formula::complexity(const Integer& n) const {
  if (n < 0) throw InputError("a factor cannot have a negative length");
  Integer count = 1;
  for (const FormulaRow& row : rows) {
    for (const Integer& length : bispecial::lengths_up_to(row, n)) count += row.change * (n - length);
  }
  return count;
}

Formula find_formula(const MorphicWord& word, const Budget& budget) {
  const BudgetScope scope(budget);
  try {
    return bispecial::Theorem(word, bispecial::patient_steps, budget).formula();
  } catch (const LimitError& reason) {
    throw LimitError(std::string("no formula is proved for this word, since ") + reason.what());
  }
}

}  // namespace morphic

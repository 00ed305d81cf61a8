// Writes a linear recurrent sequence in closed form, by powers and by the Fibonacci, Pell or Tribonacci
// numbers.
#pragma once

#include "algebra/linear_recurrence.hpp"

namespace morphic {

/// The sequence is the sum of the coefficients times the terms, over the denominator.
struct ClosedForm {
  /// Each term is a function of k in LaTeX, such as `2^{k+1}` or `F_{2k+3}`, or is empty for the constant 1.
  std::vector<std::pair<Integer, std::string>> terms;
  Integer denominator = 1;
  std::string numbers{};  ///< This clause defines the numbers F, Q or T, if a term has them.
};

/// The recurrence is the sequence's least. The result is empty if there is no form with up to four terms.
std::optional<ClosedForm> closed_form_of(const Polynomial& recurrence, const Terms& terms);

}  // namespace morphic

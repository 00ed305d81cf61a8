// The automaton of a linear equation or inequality is composed from a system's adder and order.
#pragma once

#include <map>

#include "numeration/numeration_system.hpp"

namespace morphic {

/// A form is constant + the sum of coefficient · variable. A variable with coefficient 0 still has a track.
struct LinearForm {
  std::map<Variable, Integer> coefficients;
  Integer constant = 0;

  LinearForm& add(const LinearForm& other, const Integer& factor = 1);
  [[nodiscard]] bool is_never_negative() const;
  friend bool operator==(const LinearForm&, const LinearForm&) = default;
};

/// A constraint says, of numbers in one system, that a form is 0, is not 0, or is at least 0.
struct Constraint {
  enum class Kind { zero, nonzero, nonnegative };

  SystemPtr system;
  LinearForm form;
  Kind kind;
  friend bool operator==(const Constraint&, const Constraint&) = default;
};

/// Tells whether the constraint bounds a multiple of a natural variable from above.
bool bounds(const Constraint& constraint, Variable variable);

/// The result is kept in the system's cache. x < y, x = y and x = y + 1 need no adder.
Relation solutions_of(const Constraint& constraint, const Budget& budget);

}  // namespace morphic

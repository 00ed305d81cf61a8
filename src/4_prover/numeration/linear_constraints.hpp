#pragma once

#include <map>

#include "numeration/numeration_system.hpp"

namespace morphic {

/// constant + the sum of coefficient · variable. A variable with coefficient 0 still gets its track.
struct LinearForm {
  std::map<Variable, Integer> coefficients;
  Integer constant = 0;

  LinearForm& add(const LinearForm& other, const Integer& factor = 1);
  /// Whether no value of the variables makes it negative.
  [[nodiscard]] bool is_never_negative() const;
  friend bool operator==(const LinearForm&, const LinearForm&) = default;
};

/// A statement about numbers in one system: a form is 0, is not 0, or is at least 0.
struct Constraint {
  enum class Kind { zero, nonzero, nonnegative };

  SystemPtr system;
  LinearForm form;
  Kind kind;
  friend bool operator==(const Constraint&, const Constraint&) = default;
};

/// Whether it says that a multiple of a natural variable is at most something.
bool bounds(const Constraint& constraint, Variable variable);

/// Composed from the system's adder and order, and kept in its cache. x < y, x = y and x = y + 1 need no
/// adder.
Relation solutions_of(const Constraint& constraint, const Budget& budget);

}  // namespace morphic

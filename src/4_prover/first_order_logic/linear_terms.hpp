#pragma once

#include <map>
#include <vector>

#include "first_order_logic/name_resolution.hpp"
#include "numeration/linear_constraints.hpp"

namespace morphic {

/// Linear constraints that hold together, for some values of the `quotients`.
struct LinearSystem {
  std::vector<Constraint> constraints;
  Variables quotients;
  friend bool operator==(const LinearSystem&, const LinearSystem&) = default;
};

/// A comparison of two terms, or of a variable with a term.
struct Comparison {
  Op op;
  const Expr* left;
  const Expr* right;  ///< Null if `variable` takes its place.
  Variable variable = 0;
  SystemPtr system;
};

/// The words whose outputs the comparison uses; not those within their indices.
std::vector<const Expr*> words_in(const Comparison& comparison);

/// The comparison as linear constraints, once each of its words has an output. On natural numbers subtraction
/// is partial, so each one adds that its result is not negative; constants are combined over the integers.
/// Throws InputError for what is not linear.
LinearSystem linearize(const Comparison& comparison, const std::map<const Expr*, Integer>& outputs,
                       const Resolution& names, const Source& source);

/// Constraints that together say that a comparison without words or quotients holds, or that it fails.
/// Nothing if its failure is no conjunction.
std::optional<std::vector<Constraint>> constraints_for(const Comparison& comparison, bool holds,
                                                       const Resolution& names, const Source& source);

/// Whether it is made of sums, multiples, comparisons and conjunctions alone.
bool is_arithmetic(const Expr& node);

}  // namespace morphic

// Comparisons and calls are reduced to linear constraints, as in Presburger arithmetic.
#pragma once

#include <map>
#include <vector>

#include "first_order_logic/name_resolution.hpp"
#include "numeration/linear_constraints.hpp"

namespace morphic {

/// The constraints hold together for some values of the `quotients`.
struct LinearSystem {
  std::vector<Constraint> constraints;
  Variables quotients;
  friend bool operator==(const LinearSystem&, const LinearSystem&) = default;
};

struct Comparison {
  Op op;
  const Expr* left;
  const Expr* right;  ///< It is null if `variable` takes its place.
  Variable variable = 0;
  SystemPtr system;
};

/// Returns the words whose outputs the comparison uses, but not those within their indices.
std::vector<const Expr*> words_in(const Comparison& comparison);

/// Each word must have an output. On natural numbers subtraction is partial, so each one adds that its result
/// is not negative; constants are combined over the integers. Throws InputError for what is not linear.
LinearSystem linearize(const Comparison& comparison, const std::map<const Expr*, Integer>& outputs,
                       const Resolution& names, const Source& source);

/// The constraints say that a comparison without words or quotients holds, or that it fails. The result is
/// empty if its failure is no conjunction.
std::optional<std::vector<Constraint>> constraints_for(const Comparison& comparison, bool holds,
                                                       const Resolution& names, const Source& source);

/// Unfolds a call into the constraints among its predicate's parts, on the call's own variables, and says too
/// that its arguments are numbers. The hidden variables are renamed from `fresh` on. The result is empty if
/// there are no parts, or an argument is not linear.
std::optional<std::vector<Constraint>> constraints_of_call(const Expr& call, Variable fresh,
                                                           const Resolution& names, Library& library,
                                                           const Source& source);

/// A node is arithmetic if it is made of sums, multiples, comparisons and conjunctions alone.
bool is_arithmetic(const Expr& node);

}  // namespace morphic

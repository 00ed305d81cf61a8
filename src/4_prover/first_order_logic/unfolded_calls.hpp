// A call is unfolded into the linear constraints of its definition, so that they can bound a quantifier.
#pragma once

#include "first_order_logic/linear_terms.hpp"

namespace morphic {

/// The constraints are on the call's own variables, and say too that its arguments are numbers. Hidden
/// variables are renamed from `fresh` on. The result is empty without parts, or if an argument is not linear.
std::optional<std::vector<Constraint>> constraints_of_call(const Expr& call, Variable fresh,
                                                           const Resolution& names, Library& library,
                                                           const Source& source);

}  // namespace morphic

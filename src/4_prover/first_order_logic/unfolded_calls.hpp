#pragma once

#include "first_order_logic/linear_terms.hpp"

namespace morphic {

/// The constraints among a called predicate's parts, on the call's own variables. They include that its
/// arguments are numbers. The hidden variables are renamed from `fresh` on. Nothing if it has no parts, or an
/// argument is not linear.
std::optional<std::vector<Constraint>> constraints_of_call(const Expr& call, Variable fresh,
                                                           const Resolution& names, Library& library,
                                                           const Source& source);

}  // namespace morphic

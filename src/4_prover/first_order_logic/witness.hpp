#pragma once

#include <string>

#include "first_order_logic/formula_to_automaton.hpp"

namespace morphic {

/// `i=0, n=3`: the accepted tuple with the least first value, then the least second, and so on. Empty if
/// there is none.
std::string least_solution(const NamedRelation& relation, Library& library);

/// `(i,n) = (0,1), (2,3), ...`: the tuples with the shortest representations.
std::string first_solutions(const NamedRelation& relation, Library& library);

}  // namespace morphic

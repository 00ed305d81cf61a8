// The least solutions of a relation are written out as witnesses, counterexamples or examples.
#pragma once

#include <string>

#include "first_order_logic/formula_to_automaton.hpp"

namespace morphic {

/// Writes the lexicographically least tuple, as in `i=0, n=3`, or nothing if there is none.
std::string least_solution(const NamedRelation& relation, Library& library);

/// Writes the tuples with the shortest representations, as in `(i,n) = (0,1), (2,3), ...`.
std::string first_solutions(const NamedRelation& relation, Library& library);

}  // namespace morphic

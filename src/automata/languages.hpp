// Operations on the words that predicates accept, with no regard to numbers. Operands have the same digits,
// and the result is minimal and has the first one's tracks.
#pragma once

#include "automata/automaton.hpp"

namespace morphic {

Automaton unite(const std::vector<Automaton>& parts, const Budget& budget);
Automaton concatenate(std::span<const Automaton> parts, const Budget& budget);
/// Once or more.
Automaton repeat(const Automaton& automaton, const Budget& budget);

}  // namespace morphic

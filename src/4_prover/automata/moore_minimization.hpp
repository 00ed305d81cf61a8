// Moore's refinement gives the minimal automaton, in one pass for each letter of the longest word that tells
// two states apart. The result has no dead state and is numbered breadth-first, so equal languages give equal
// tables.
#pragma once

#include "automata/automaton.hpp"

namespace morphic {

Automaton minimize(const Automaton& automaton, const Budget& budget);

/// A state is live (coaccessible) if it can reach one whose label is not 0.
std::vector<bool> live_states(const Automaton& automaton);

/// Turns every transition round, and keeps the states.
Automaton transposed(const Automaton& automaton);

}  // namespace morphic

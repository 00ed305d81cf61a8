#pragma once

#include "automata/automaton.hpp"

namespace morphic {

/// The minimal automaton without its dead state, numbered breadth-first, so that equal languages give equal
/// tables. Moore's refinement: one pass over the unsettled states for each letter of the longest
/// distinguishing word.
Automaton minimize(const Automaton& automaton, const Budget& budget);

/// For each state, whether it can reach one with a label.
std::vector<bool> live_states(const Automaton& automaton);

/// The same states with every transition turned round.
Automaton transposed(const Automaton& automaton);

}  // namespace morphic

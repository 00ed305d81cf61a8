// Operations on the words that predicates accept, with no regard to numbers. Operands have the same digits,
// and the result is minimal and has the first one's tracks.
#pragma once

#include "automata/automaton.hpp"

namespace morphic {

Automaton unite(const std::vector<Automaton>& parts, const Budget& budget);
Automaton concatenate(std::span<const Automaton> parts, const Budget& budget);
/// Once or more.
Automaton repeat(const Automaton& automaton, const Budget& budget);

/// What is left of a's words when one of b's is taken from their end, or from their start.
Automaton right_quotient(Automaton a, const Automaton& b, const Budget& budget);
Automaton left_quotient(const Automaton& a, const Automaton& b, const Budget& budget);

/// The same labels on as many other tracks, for the words whose digits those have.
Automaton on_tracks(const Automaton& automaton, const Tracks& tracks, const Budget& budget);

}  // namespace morphic

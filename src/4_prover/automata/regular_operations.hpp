// The regular operations join automata without empty transitions, as Glushkov's construction does, and then
// determinize. They ignore numeration. Operands have the same digits; the result is minimal, on the first's.
#pragma once

#include "automata/automaton.hpp"

namespace morphic {

Automaton unite(const std::vector<Automaton>& parts, const Budget& budget);
Automaton concatenate(std::span<const Automaton> parts, const Budget& budget);
/// Returns the Kleene plus.
Automaton repeat(const Automaton& automaton, const Budget& budget);

/// A quotient is what is left of a's words when one of b's is taken from their end, or from their start.
Automaton right_quotient(Automaton a, const Automaton& b, const Budget& budget);
Automaton left_quotient(const Automaton& a, const Automaton& b, const Budget& budget);

/// Moves the automaton to as many other tracks. It drops the words that have a digit which those lack.
Automaton on_tracks(const Automaton& automaton, const Tracks& tracks, const Budget& budget);

}  // namespace morphic

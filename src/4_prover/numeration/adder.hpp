// The adder of a Pisot numeration system is built from its valid words (Frougny and Solomyak 1996), and
// proved by induction. See docs/methods.md, "Proofs by automata".
#pragma once

#include <optional>
#include <string>

#include "algebra/polynomial.hpp"
#include "numeration/numeration_system.hpp"

namespace morphic {

/// Returns the least linear recurrence that the numbers of words of each length obey, from every state.
Polynomial counting_recurrence(const Ranking& ranking);

/// The system is msd, and check_adder proves the result. Throws InputError, at once, where none is expected.
Automaton derive_adder(const System& system, const Budget& budget);

/// Proves from the successor alone that `adder` accepts exactly the triples x + y = z: x + 0 = x; x + y = z
/// gives x + (y+1) = z+1; and no x, y have two sums. Returns the condition that fails, if any.
std::optional<std::string> check_adder(const System& system, const Automaton& adder, const Budget& budget);

}  // namespace morphic

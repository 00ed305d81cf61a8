#pragma once

#include <optional>
#include <string>

#include "algebra/polynomial.hpp"
#include "numeration/numeration_system.hpp"

namespace morphic {

/// The least recurrence that the numbers of words of each length obey, from all states at once.
Polynomial counting_recurrence(const Ranking& ranking);

/// Builds the adder of an msd system from its words alone, and proves it with check_adder.
/// Throws InputError, at once, where none is to be expected.
Automaton derive_adder(const System& system, const Budget& budget);

/// Proves by induction, from the successor alone, that `adder` accepts exactly the triples x + y = z:
/// x + 0 = x; x + y = z gives x + (y+1) = z+1; and no x, y have two sums. Returns the condition that fails,
/// if any.
std::optional<std::string> check_adder(const System& system, const Automaton& adder, const Budget& budget);

}  // namespace morphic

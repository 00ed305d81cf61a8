#pragma once

#include <optional>

#include "automata/automaton.hpp"

namespace morphic {

/// For a relation on two msd numbers (i, n): the automaton that outputs, for each n, how many i go with it.
/// It gives no output where that is 0. Nothing if the counts seem unbounded: beyond 10,000, or with over
/// 200,000 states.
std::optional<Dfao> count_first_track(const Automaton& relation, const Budget& budget);

}  // namespace morphic

// A subset construction with multiplicities counts the solutions of a relation by a DFAO.
#pragma once

#include <optional>

#include "automata/automaton.hpp"

namespace morphic {

/// For a relation on two msd numbers (i, n), the result outputs at n how many i go with it, if any do. It is
/// empty if the counts seem unbounded: beyond 10,000, or with over 200,000 states.
std::optional<Dfao> count_first_track(const Automaton& relation, const Budget& budget);

}  // namespace morphic

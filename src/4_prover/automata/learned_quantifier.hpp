// Angluin-style learning finds the automaton of a bounded quantifier, and an induction on the bound proves
// it. That avoids the subset construction, which can pass through millions of states to reach a few dozen.
#pragma once

#include "automata/subset_construction.hpp"

namespace morphic {

/// Learns "some t < m satisfies `body`", with m on the track where `body` reads t. `successor` accepts (n,
/// n+1) in that track's system, whose order is that of its words. Both must outlive the result.
Attempt learn_bounded_exists(const Automaton& body, std::size_t track, const Automaton& successor,
                             const Budget& budget);

}  // namespace morphic

#pragma once

#include "automata/subset_construction.hpp"

namespace morphic {

/// The automaton for "some t < m satisfies `body`", with m on the track where `body` reads t.
///
/// It is learned and then proved, so the subset construction, which can pass through millions of states on
/// the way to a few dozen, is never run. `successor` accepts (n, n+1) in that track's system, whose order is
/// that of its words. Both must outlive the result.
Attempt learn_bounded_exists(const Automaton& body, std::size_t track, const Automaton& successor,
                             const Budget& budget);

}  // namespace morphic

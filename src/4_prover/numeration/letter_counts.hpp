// In a balanced Pisot word, the count of a letter in a prefix is synchronized with the prefix's length
// (Shallit 2021), and so is the letter's n-th position. Both automata are built from carries, and proved by
// induction. See docs/methods.md, "Proofs by automata".
#pragma once

#include "numeration/carry_automaton.hpp"
#include "numeration/numeration_system.hpp"

namespace morphic {

/// A carry automaton for counts of letters is given up at so many states, if it may be infinite.
constexpr std::size_t most_doubtful_counts = 300'000;

/// The result accepts where the automaton has this label.
Automaton with_label(Automaton automaton, Label label, const Budget& budget);

/// The addend counts the places before a position where the word's automaton has this label.
Addend count_of_label(const Automaton& word, Label label, int sign);

/// Accepts (n, c) if c of the first n letters have this label. The word is in the msd system. Throws
/// InputError if there is no such automaton to be expected.
Automaton count_automaton(const Automaton& word, Label label, const System& system, const Budget& budget);

/// Accepts (n, p) if the n-th letter with this label, for n >= 1, has the position p, counted from 0.
Automaton position_automaton(const Automaton& word, Label label, const System& system, const Budget& budget);

}  // namespace morphic

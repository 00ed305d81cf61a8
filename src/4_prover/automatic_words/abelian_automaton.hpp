// The abelian complexity of a balanced Pisot word is automatic (Shallit 2021): a factor's Parikh vector, less
// that of the prefix of its length, takes finitely many values. See docs/methods.md, "Proofs by automata".
#pragma once

#include "numeration/numeration_system.hpp"

namespace morphic {

/// The word is in the system. Throws InputError if that has no adder, or the word seems not to be balanced.
Dfao abelian_automaton(const Dfao& word, const System& system, const Budget& budget);

}  // namespace morphic

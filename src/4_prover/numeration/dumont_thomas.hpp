// In the Dumont-Thomas numeration system of a morphic word, the digit i leads from a letter to the i-th
// letter of its image, under the power of the morphism that fixes the word. Under a coding that lengthens or
// erases, the letters are those of the coded image. See docs/methods.md, "Proofs by automata".
#pragma once

#include <string>

#include "morphic/word/morphic_word.hpp"
#include "numeration/numeration_system.hpp"

namespace morphic {

constexpr std::size_t max_radix = 1024;

/// The adder is derived and proved on first use. `name` starts with `msd_`.
SystemPtr dumont_thomas_system(const MorphicWord& word, const std::string& name, const Budget& budget);

/// The outputs of the word's automaton are its letters if those are integers, and otherwise their ranks.
Dfao word_automaton(const MorphicWord& word, const System& system, const Budget& budget);

bool has_integer_letters(const Alphabet& alphabet);
/// These are the outputs of the letters, in order.
std::vector<std::int64_t> letter_outputs(const Alphabet& alphabet);

}  // namespace morphic

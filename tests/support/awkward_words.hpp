#pragma once

#include "support/brute_force.hpp"

namespace morphic::test {

/// A fixed point of a power, or of a reducible or erasing morphism, often under a long coding.
MorphicWord awkward_word(Random& random);

/// An aperiodic fixed point of a primitive morphism on two to five letters, or of its power, sometimes under
/// a coding.
MorphicWord primitive_word(Random& random);

/// The seeds of a quick sample of this size, or of the one that MORPHIC_SEEDS and MORPHIC_FIRST_SEED ask for.
std::vector<unsigned> seeds(unsigned count);

/// Other descriptions of the same infinite word, over the same output letters.
MorphicWord with_letters_renamed(const MorphicWord& word, Random& random);
MorphicWord with_morphism_squared(const MorphicWord& word);
MorphicWord with_unreachable_letters(const MorphicWord& word, Random& random);
/// Each letter becomes two, which share its image and its coding between them.
MorphicWord with_coding_split(const MorphicWord& word, Random& random);

}  // namespace morphic::test

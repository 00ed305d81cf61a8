#pragma once

#include "derived_words/cover.hpp"
#include "derived_words/s_adic_representation.hpp"
#include "morphisms/normal_form.hpp"

namespace morphic::bispecial {

/// Tells of each letter of the covered word whether it occurs infinitely often.
std::vector<bool> recurring_letters(const Cover& cover);

/// Picks among the letters that recur one that comes at short distances but leaves much between them, to
/// judge by a prefix. A poor choice may cost a proof, but never its truth.
Symbol choose_marker(const Cover& cover, const std::vector<bool>& recurs, StepLimit& steps);

/// Cuts the covered word in front of each marker, and covers the sequence of the pieces. The pieces are named
/// in `return_words`, so that two words can share their names.
Cover derived_cover(const Cover& cover, Symbol marker, Names<Runs>& return_words, StepLimit& steps);
Level level_of(Symbol marker, const Names<Runs>& return_words);

/// Derives an exponentially growing word again and again, until a derived word is proved to repeat. That
/// happens for every aperiodic fixed point of a primitive morphism, under any coding. Otherwise the work may
/// run out. x_0 is the word with a letter 0 in front, and its own letters numbered from 1.
SAdicRepresentation derive_until_it_repeats(const NormalForm& form, StepLimit& steps);

}  // namespace morphic::bispecial

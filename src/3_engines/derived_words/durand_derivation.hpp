// Computes the derived words of a morphic word (Durand 1998) until one is proved to equal an earlier one,
// which gives an eventually periodic S-adic representation. See docs/methods.md, "The levels repeat".
#pragma once

#include "derived_words/cover.hpp"
#include "derived_words/s_adic_representation.hpp"

namespace morphic::bispecial {

/// Each letter has an edge to each letter of its image. A run counts as two letters at most.
Digraph graph_of_images(const std::vector<Runs>& images);

/// Tells of each letter of the covered word whether it occurs infinitely often.
std::vector<bool> recurring_letters(const Cover& cover);

/// Marks the recurring letters that show in the iterates of every letter that multiplies, since the others
/// have unbounded gaps. If there are none, it marks all that recur.
std::vector<bool> likely_markers(const Cover& cover);

/// Picks a recurring letter whose return words have few runs but many letters, to judge by a prefix. A poor
/// choice may cost a proof, but never its truth.
Symbol choose_marker(const Cover& cover, const std::vector<bool>& recurs, StepLimit& steps);

/// Covers the derived word with respect to the marker. Two words may share the names in `return_words`.
Cover derived_cover(const Cover& cover, Symbol marker, Names<Runs>& return_words, StepLimit& steps);
Level level_of(Symbol marker, const Names<Runs>& return_words);

/// A bridge is a fixed point z with a morphism `down` that takes it to a cover's y. Merging its letters gives
/// the derived cover. The offsets are the t of docs/argument.md, Lemma 2.
struct Bridge {
  std::vector<Runs> images;
  std::vector<Runs> down;
  std::vector<Runs> offsets;
};
Bridge bridge_of(const Cover& cover, Symbol marker, StepLimit& steps);

/// Covers the word whose letters are the codes of each letter together with the next.
using PairCode = std::function<Symbol(Symbol, Symbol)>;
Cover with_pairs_coded(const Cover& cover, const PairCode& code, StepLimit& steps);

/// The word must grow exponentially. The derivation ends for every aperiodic fixed point of a primitive
/// morphism, under any coding; otherwise the steps may run out. x_0 is the word with a letter 0 in front, and
/// its own letters numbered from 1.
SAdicRepresentation derive_until_it_repeats(const NormalForm& form, StepLimit& steps);

}  // namespace morphic::bispecial

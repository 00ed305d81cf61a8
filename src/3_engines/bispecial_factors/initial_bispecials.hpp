// Finds the initial bispecial factors (after Klouda) of a derived word: those that hold no marker, and so are
// no extended images. The return words alone determine them. See docs/methods.md, "Extended images".
#pragma once

#include <set>

#include "bispecial_factors/bispecial_extensions.hpp"
#include "derived_words/s_adic_representation.hpp"

namespace morphic::bispecial {

struct InitialBispecial {
  Runs word;
  ExtensionType extensions;
  /// A power of a letter may stand for this many consecutive powers. They lie inside longer runs, and have
  /// the same extension type.
  Integer count = 1;
};

/// Returns the letters that the extensions have on one side.
std::set<Symbol> letters_on(const ExtensionType& extensions, Side side);

/// Returns the factors of length 2 of the word that the level factorizes.
ExtensionType letter_pairs(const Level& level);
std::vector<InitialBispecial> initial_bispecials_of(const Level& level, StepLimit& steps);

}  // namespace morphic::bispecial

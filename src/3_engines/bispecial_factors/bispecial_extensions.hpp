// Finds the bispecial factors that extend a factor, and their extension types (Cassaigne 1997), from the
// letters around its occurrences. See docs/methods.md, "Extended images".
#pragma once

#include "derived_words/run_length_word.hpp"

namespace morphic::bispecial {

/// An extension of w is a pair of letters (a, b) such that awb is a factor.
using Extension = std::pair<Symbol, Symbol>;
/// The extension type of a factor lists all its extensions, sorted and without duplicates.
using ExtensionType = std::vector<Extension>;

void sort_extensions(ExtensionType& extensions);

/// These words are read from an occurrence outwards.
struct Surroundings {
  std::span<const Power> left;
  std::span<const Power> right;
};

/// The factor becomes bispecial with these words on its two sides.
struct BispecialExtension {
  Runs left;  ///< This is read outwards, so it is reversed.
  Runs right;
  ExtensionType extensions;
};

/// An occurrence whose surroundings end on one side gives no extension there.
std::vector<BispecialExtension> bispecial_extensions(const std::vector<Surroundings>& occurrences,
                                                     StepLimit& steps);

}  // namespace morphic::bispecial

#pragma once

#include "derived_words/run_length_word.hpp"

namespace morphic::bispecial {

/// The letters to the left and to the right of an occurrence.
using Extension = std::pair<Symbol, Symbol>;
/// Those of all occurrences of a factor, sorted and without repeats.
using ExtensionType = std::vector<Extension>;

void sort_extensions(ExtensionType& extensions);

/// What can be read from an occurrence, outwards on either side.
struct Surroundings {
  std::span<const Power> left;
  std::span<const Power> right;
};

/// An extension of a factor after which its occurrences part on both sides.
struct BispecialExtension {
  Runs left;  ///< Read outwards.
  Runs right;
  ExtensionType extensions;
};

/// All of them. A side that ends does not part from the others.
std::vector<BispecialExtension> bispecial_extensions(const std::vector<Surroundings>& occurrences,
                                                     StepLimit& steps);

}  // namespace morphic::bispecial

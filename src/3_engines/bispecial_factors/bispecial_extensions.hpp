#pragma once

#include "derived_words/run_length_word.hpp"

namespace morphic::bispecial {

/// The letters to the left and to the right of an occurrence.
using Context = std::pair<Symbol, Symbol>;
/// Those of all occurrences of a factor, sorted and without repeats.
using Contexts = std::vector<Context>;

void sort_contexts(Contexts& contexts);

/// What can be read from an occurrence, outwards on either side.
struct Surroundings {
  std::span<const Power> left;
  std::span<const Power> right;
};

/// An extension of a factor after which its occurrences part on both sides.
struct Fork {
  Runs left;  ///< Read outwards.
  Runs right;
  Contexts contexts;
};

/// All of them. A side that ends does not part from the others.
std::vector<Fork> forks_of(const std::vector<Surroundings>& occurrences, StepLimit& steps);

}  // namespace morphic::bispecial

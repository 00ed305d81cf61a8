#pragma once

#include "bispecial_factors/bispecial_extensions.hpp"
#include "derived_words/s_adic_representation.hpp"

namespace morphic::bispecial {

/// A maximal repeat that holds no marker: a factor with two different letters on its left, and two on its
/// right.
struct InitialBispecial {
  Runs word;
  ExtensionType extensions;
  /// More than 1 for a power of a letter that stands for this many consecutive powers. They lie inside
  /// longer runs, and have the same contexts.
  Integer count = 1;
};

/// The factors of length 2 of the word that the level cuts.
ExtensionType letter_pairs(const Level& level);
/// All the seeds of that word.
std::vector<InitialBispecial> initial_bispecials_of(const Level& level, StepLimit& steps);

}  // namespace morphic::bispecial

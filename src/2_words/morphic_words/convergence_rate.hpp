// The eigenvalues tell how soon, and how fast, a word's measures can settle into repeating with the scale
// (docs/methods.md, "Fitted limits"). Sizes are in decimal digits of a factor's length.
#pragma once

#include <algorithm>
#include <string>

#include "morphic/word/morphic_word.hpp"

namespace morphic {

struct Convergence {
  std::string obstacle;  ///< If set, it says why no measured range could stand for all later ones.
  double level = 0;      ///< Lengths gain this much from one level to the next.
  double cycle = 0;      ///< They gain this much until the letters, and the blocks' ends, come round again.
  double transient = 0;  ///< Below this, the images and the coding themselves shape the measures.
  /// Errors shrink like length^-speed at best, since the other eigenvalues die out no faster.
  double speed = 0;
  /// Every eigenvalue but the greatest lies inside the unit circle, so the errors of lengths stay bounded.
  bool contracting = false;

  /// A range must hold several cycles, and its last three fifths must lie past the transient.
  [[nodiscard]] double least_range() const { return std::max(2.5 * transient, 8 * cycle); }
};

Convergence convergence_of(const MorphicWord& word);

}  // namespace morphic

// A cover presents an infinite word as the letter-to-letter coding of a fixed point y = H(y). Equal covers
// prove that two words are equal. See docs/methods.md, "The levels repeat".
#pragma once

#include "derived_words/run_length_word.hpp"
#include "morphisms/normal_form.hpp"

namespace morphic::bispecial {

/// The fixed point starts with the letter 0, which occurs once and alone is coded as 0. H, given by `images`,
/// may erase letters, but lengthens every prefix of y.
struct Cover {
  std::vector<Symbol> coding;
  std::vector<Runs> images;

  friend bool operator==(const Cover&, const Cover&) = default;
  friend bool operator<(const Cover& a, const Cover& b) {
    return a.coding != b.coding ? a.coding < b.coding : a.images < b.images;
  }
};

/// Covers an exponentially growing word, with a new letter 0 in front and its own letters numbered from 1.
Cover cover_of(const NormalForm& form, StepLimit& steps);

/// Merges the letters that no iterate of H tells apart, and numbers the rest in order of discovery.
Cover minimized(const Cover& cover, StepLimit& steps);

/// Returns the first `runs` runs of y. The last may be cut short.
Runs first_runs(const Cover& cover, std::size_t runs, StepLimit& steps);

}  // namespace morphic::bispecial

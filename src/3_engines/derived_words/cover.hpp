#pragma once

#include "derived_words/run_length_word.hpp"
#include "morphisms/normal_form.hpp"

namespace morphic::bispecial {

/// An infinite word as the letter-to-letter image of a fixed point y = H(y) that starts with 0. H may erase
/// letters, but lengthens every prefix of y. Only 0 shows as 0, and it occurs once.
struct Cover {
  std::vector<Symbol> coding;
  std::vector<Runs> images;

  friend bool operator==(const Cover&, const Cover&) = default;
  friend bool operator<(const Cover& a, const Cover& b) {
    return a.coding != b.coding ? a.coding < b.coding : a.images < b.images;
  }
};

/// Of the word with a new letter 0 in front, and its own letters numbered from 1. It grows exponentially.
Cover cover_of(const NormalForm& form, StepLimit& steps);

/// With the letters merged that no iterate of H tells apart, and the rest numbered in order of discovery.
Cover minimized(const Cover& cover, StepLimit& steps);

/// The first `runs` runs of y. The last may be cut short.
Runs first_runs(const Cover& cover, std::size_t runs, StepLimit& steps);

}  // namespace morphic::bispecial

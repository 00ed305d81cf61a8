// Finite words are held as their maximal runs, so that a power of a letter costs as little as the letter.
#pragma once

#include <span>
#include <vector>

#include "core/numbering.hpp"
#include "derived_words/step_limit.hpp"
#include "morphic/core/integer.hpp"

namespace morphic::bispecial {

/// A symbol is a letter of a derived word. The letter 0 stands at its start, and nowhere else.
using Symbol = std::uint32_t;

struct Power {
  Symbol letter;
  Integer count = 1;

  friend bool operator==(const Power&, const Power&) = default;
  friend std::strong_ordering operator<=>(const Power& a, const Power& b) {
    return a.letter != b.letter ? a.letter <=> b.letter : a.count.compare(b.count) <=> 0;
  }
};

using Runs = std::vector<Power>;

/// Reads a word from the left.
struct RunReader {
  std::span<const Power> rest;
  Integer used = 0;  ///< This many letters of the first run are read.

  [[nodiscard]] Symbol letter() const { return rest.front().letter; }
  [[nodiscard]] Integer in_run() const { return rest.front().count - used; }
  /// The letters must lie in the first run.
  void skip(const Integer& letters) {
    used += letters;
    if (used == rest.front().count) *this = {rest.subspan(1)};
  }
};

void append(Runs& word, const Power& power);
void append(Runs& word, std::span<const Power> more);
void append_copies(Runs& word, const Runs& more, const Integer& copies, StepLimit& steps);
Runs substitute(const Runs& word, const std::vector<Runs>& images, StepLimit& steps);
Runs renamed(const Runs& word, const std::vector<Symbol>& names);
Integer length_of(const Runs& word);
Integer weigh(const Runs& word, const std::vector<Integer>& weights);

}  // namespace morphic::bispecial

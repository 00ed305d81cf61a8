// Every index reduces a finite word to its maximal repeats and its longest repetitions, and the measures are
// computed from those. See docs/methods.md, "The two engines".
#pragma once

#include <algorithm>
#include <functional>

#include "morphic/index/index.hpp"

namespace morphic {

/// The boundary stands before the first letter of a finite word and after its last.
constexpr Letter boundary = 255;

/// The letters on either side of an occurrence.
struct Extension {
  Letter left;
  Letter right;
};

/// A maximal repeat: a factor with at least two different letters on each side, the boundary counting as one.
struct Repeat {
  Integer length;
  Integer position;                       ///< The repeat first occurs here.
  std::span<const Extension> extensions;  ///< They are distinct, in no particular order.
  /// It stands for this many, each `step` longer than the last, with the same position and extensions. They
  /// lie inside longer periodic stretches, and change no count but that of the bispecial factors.
  std::uint64_t count = 1;
  std::uint64_t step = 0;

  /// The letters on one side, in order, without the boundary.
  [[nodiscard]] Word letters_on(Letter Extension::*side) const {
    Word letters;
    for (const Extension& extension : extensions) {
      if (extension.*side != boundary) letters.push_back(extension.*side);
    }
    std::ranges::sort(letters);
    letters.erase(std::unique(letters.begin(), letters.end()), letters.end());
    return letters;
  }
};

/// The position is that of the first occurrence.
struct PeriodicFactor {
  Integer period;
  Integer length;
  Integer position;
};

class RepeatSource {
 public:
  RepeatSource() = default;
  RepeatSource(const RepeatSource&) = delete;
  RepeatSource& operator=(const RepeatSource&) = delete;
  virtual ~RepeatSource() = default;

  [[nodiscard]] virtual Engine engine() const = 0;
  /// The word is the first size() letters of text().
  [[nodiscard]] virtual const Text& text() const = 0;
  [[nodiscard]] virtual Integer size() const = 0;

  /// Visits every maximal repeat once, and the empty word always.
  virtual void for_each_repeat(const std::function<void(const Repeat&)>& visit) const = 0;

  /// Visits factors of period at most `max_period` and exponent at least `min_exponent`, which exceeds 1.
  /// Among them is, for each least period, the first of its longest factors. A factor of exponent 2 or more
  /// is given with its least period.
  virtual void for_each_repetition(const Integer& max_period, const Fraction& min_exponent,
                                   const std::function<void(const PeriodicFactor&)>& visit) const = 0;
};

}  // namespace morphic

#pragma once

#include <optional>

#include "morphic/core/budget.hpp"
#include "morphic/word/alphabet.hpp"

namespace morphic {

/// Rules whose fixed point from the letter 0 gives some terms, under a coding.
struct Fit {
  std::vector<Word> images;
  std::vector<Word> outputs;  ///< Over the letters of the terms.

  [[nodiscard]] bool needs_coding() const;
  /// The letters on the right of its rules, and of its coding if it needs one.
  [[nodiscard]] std::size_t size() const;
};

struct FitLimits {
  std::size_t letters;  ///< Where they are more than those of the terms, several show the same one.
  std::size_t size;
  std::uint64_t steps;
};

/// The smallest non-erasing morphism that the search meets, under a letter-to-letter coding. Every choice is
/// made within the first two thirds of the terms, and the rest confirm it.
std::optional<Fit> fit_fixed_point(std::span<const Letter> terms, FitLimits limits, const Budget& budget);

/// The same for the fixed point of a power of the morphism, of which the terms show only one level in
/// `power`.
std::optional<Fit> fit_limiting_word(std::span<const Letter> terms, std::size_t power, FitLimits limits,
                                     const Budget& budget);

}  // namespace morphic

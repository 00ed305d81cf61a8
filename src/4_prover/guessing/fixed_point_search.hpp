// Backtracking finds a small non-erasing morphism whose fixed point, under a letter-to-letter coding, begins
// with given terms. Every choice is made within their first two thirds, and the rest confirm it.
#pragma once

#include <optional>

#include "morphic/core/budget.hpp"
#include "morphic/word/alphabet.hpp"

namespace morphic {

/// The fixed point of the images from the letter 0 gives the terms, under the coding `outputs`.
struct Fit {
  std::vector<Word> images;
  std::vector<Word> outputs;

  [[nodiscard]] bool needs_coding() const;
  /// The size counts the letters on the right of the rules, and of the coding if one is needed.
  [[nodiscard]] std::size_t size() const;
};

struct FitLimits {
  std::size_t letters;  ///< If there are more than the terms have, several are coded alike.
  std::size_t size;
  std::uint64_t steps;
};

std::optional<Fit> fit_fixed_point(std::span<const Letter> terms, FitLimits limits, const Budget& budget);

/// Seeks a fixed point of a power of the morphism, so that the terms show only one level in `power`.
std::optional<Fit> fit_limiting_word(std::span<const Letter> terms, std::size_t power, FitLimits limits,
                                     const Budget& budget);

}  // namespace morphic

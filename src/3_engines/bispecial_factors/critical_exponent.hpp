#pragma once

#include "bispecial_factors/extended_images.hpp"
#include "bispecial_factors/rounds.hpp"

namespace morphic::bispecial {

struct Exponents {
  /// A factor, by its least period, its length and a place where it occurs.
  struct Factor {
    Integer period;
    Integer length;
    Integer position;
  };

  Algebraic asymptotic;
  /// The critical exponent lies between these. Nearly always they are equal.
  Algebraic at_least;
  Algebraic at_most;
  std::optional<Factor> attained{};  ///< If they are equal, and a factor has that exponent.
};

/// Of a word whose tower repeats. If the bounds differ, it is by at most 10^-digits. Throws LimitError if
/// they are not reached.
Exponents exponents_of(SAdicRepresentation& s_adic, ExtendedImages& images, const Rounds& rounds,
                       std::size_t digits, StepLimit& steps);

}  // namespace morphic::bispecial

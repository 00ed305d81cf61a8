// Proves the critical exponent and the asymptotic critical exponent of a word whose levels repeat, from its
// bispecial factors and their shortest return words. See docs/methods.md, "Exponents".
#pragma once

#include "bispecial_factors/bispecial_generation.hpp"
#include "bispecial_factors/scales.hpp"

namespace morphic::bispecial {

struct Exponents {
  /// A factor is given by its least period, its length and a position where it occurs.
  struct Factor {
    Integer period;
    Integer length;
    Integer position;
  };

  Algebraic asymptotic;
  /// The critical exponent lies between these. Nearly always they are equal.
  Algebraic at_least;
  Algebraic at_most;
  std::optional<Factor> attained{};  ///< This is set if they are equal and a factor has that exponent.
};

/// The bounds differ by at most 10^-digits. Throws LimitError if no such bounds are proved.
Exponents exponents_of(SAdicRepresentation& s_adic, ExtendedImages& images, Scales& scales,
                       std::size_t digits, StepLimit& steps);

/// A repetition reaches the exponent if its own is greater, or equal and `exceeds` is false. The result
/// bounds the lengths of those that do, and is empty if they are infinitely many. Throws LimitError if
/// neither is proved.
std::optional<Integer> longest_reaching(const Fraction& exponent, bool exceeds, SAdicRepresentation& s_adic,
                                        ExtendedImages& images, Scales& scales, StepLimit& steps);

}  // namespace morphic::bispecial

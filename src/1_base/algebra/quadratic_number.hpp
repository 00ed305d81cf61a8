// This header reads rational and quadratic numbers as they are written, and expands continued fractions.
#pragma once

#include "algebra/algebraic_number.hpp"
#include "core/source.hpp"

namespace morphic {

/// The text is arithmetic on numbers, `phi` and square roots of one field, such as `(3-sqrt(5))/2`.
Algebraic parse_quadratic(const Source& source);

/// The continued fraction is [0; preperiod, period, period, ...].
struct ContinuedFraction {
  std::vector<Integer> preperiod;
  std::vector<Integer> period;
};

/// The number is a quadratic irrational between 0 and 1, so its quotients repeat (Lagrange). The result is
/// empty if they do not within the first `most`.
std::optional<ContinuedFraction> continued_fraction(Algebraic number, std::size_t most);

}  // namespace morphic

// These functions compute exactly with linear recurrences. A recurrence is given by its monic polynomial, and
// a solution by at least as many first terms as the polynomial's degree.
#pragma once

#include <optional>

#include "algebra/algebraic_number.hpp"

namespace morphic {

using Terms = std::vector<Integer>;

Integer next_term(const Polynomial& recurrence, const Terms& terms);
/// The result has at least `count` terms.
Terms extended(const Polynomial& recurrence, Terms terms, std::size_t count);
/// Moves on by one term, and returns the one that it leaves behind.
Integer step_on(const Polynomial& recurrence, Terms& terms);
/// The recurrence's constant coefficient is not zero. The result is empty unless the term is an integer.
std::optional<Integer> previous_term(const Polynomial& recurrence, const Terms& terms);

/// Finds the recurrence of least degree that the solution obeys.
Polynomial least_recurrence(const Polynomial& recurrence, const Terms& terms);
/// The sequences are the coordinates of v, M·v, M²·v, ..., for an integer matrix M. This finds the least
/// recurrence that all obey, which may have the root 0. The result is empty if it needs more terms.
std::optional<Polynomial> common_recurrence(const std::vector<Terms>& sequences);
/// Berlekamp-Massey finds the fewest c1 ... cd in a number field with f(m) = c1 f(m-1) + ... + cd f(m-d).
/// `terms` are twice as many as d may be.
std::vector<Algebraic> least_coefficients(const std::vector<Algebraic>& terms);
/// The subsequence of every n-th term of any solution obeys the result.
Polynomial recurrence_of_every(std::size_t n, const Polynomial& recurrence);

/// Skips the first m terms of many solutions, after O(log m) multiplications in all.
class Jump {
 public:
  struct Landing {
    Integer skipped_sum;
    Terms terms;
  };

  Jump(Polynomial recurrence, std::uint64_t m);
  [[nodiscard]] Landing operator()(const Terms& terms) const;

 private:
  Polynomial recurrence_;
  Polynomial power_;  ///< It is x^m, modulo the recurrence of the partial sums.
};

/// Finds the coefficient of root^m in a solution, up to a positive factor that all solutions share.
class LeadingCoefficient {
 public:
  /// `root` is simple, and the greatest real one.
  LeadingCoefficient(const Polynomial& recurrence, const Algebraic& root);
  [[nodiscard]] Algebraic operator()(const Terms& terms) const;

 private:
  std::vector<Algebraic> quotient_;  ///< The recurrence over x - root kills the other roots' parts.
};

}  // namespace morphic

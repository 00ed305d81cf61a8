// These functions do exact algebra on integer polynomials and matrices, through FLINT.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "morphic/core/integer.hpp"

namespace morphic {

/// The constant term comes first, and the last coefficient is not zero.
using Polynomial = std::vector<Integer>;
using Matrix = std::vector<std::vector<Integer>>;

/// Writes it as `23*x^2-60*x+39`.
std::string format_polynomial(const Polynomial& polynomial, std::string_view variable = "x");

struct Factor {
  Polynomial polynomial;  ///< It is irreducible and primitive, with a positive leading coefficient.
  std::size_t multiplicity;
};

std::vector<Factor> factorize(const Polynomial& polynomial);
Polynomial multiply(const Polynomial& a, const Polynomial& b);
/// Divides the monic `a` by its greatest common divisor with `b`.
Polynomial without_common_factors(const Polynomial& a, const Polynomial& b);
/// Both are monic.
Polynomial least_common_multiple(const Polynomial& a, const Polynomial& b);
/// The modulus is monic.
Polynomial power_of_x(std::uint64_t exponent, const Polynomial& modulus);
Polynomial characteristic_polynomial(const Matrix& matrix);
Polynomial minimal_polynomial(const Matrix& matrix);
Matrix matrix_power(const Matrix& matrix, std::size_t exponent);
/// The result is an LLL-reduced basis of the lattice that the rows span.
Matrix reduce_lattice(const Matrix& basis);

/// Estimates the absolute values of the distinct complex roots.
std::vector<double> root_moduli(const Polynomial& polynomial);
/// Tells whether ball arithmetic shows some root to have an absolute value above the bound.
bool has_root_beyond(const Polynomial& polynomial, const Fraction& bound);
/// Two roots of a square-free polynomial differ by more than 10^-digits.
std::size_t separating_digits(const Polynomial& polynomial);
/// Counts the roots that lie on or outside the unit circle.
std::size_t roots_outside_open_disc(const Polynomial& irreducible);

/// This basis of the rows' span is `denominator` times the identity in the columns `pivots`.
struct RowBasis {
  Matrix rows;
  std::vector<std::size_t> pivots;
  Integer denominator;
};

/// The matrix has a row and a column.
RowBasis row_basis(const Matrix& matrix);

}  // namespace morphic

#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "morphic/core/integer.hpp"

namespace morphic {

/// Integer coefficients, the constant term first, with no zero at the end.
using Polynomial = std::vector<Integer>;
using Matrix = std::vector<std::vector<Integer>>;

/// `23*x^2-60*x+39`
std::string format_polynomial(const Polynomial& polynomial, std::string_view variable = "x");

struct Factor {
  Polynomial polynomial;  ///< Irreducible and primitive, with a positive leading coefficient.
  std::size_t multiplicity;
};

std::vector<Factor> factorize(const Polynomial& polynomial);
Polynomial multiply(const Polynomial& a, const Polynomial& b);
/// The monic `a`, without the factors that it shares with `b`.
Polynomial without_common_factors(const Polynomial& a, const Polynomial& b);
/// x^exponent modulo a monic polynomial.
Polynomial power_of_x(std::uint64_t exponent, const Polynomial& modulus);
Polynomial characteristic_polynomial(const Matrix& matrix);
Polynomial minimal_polynomial(const Matrix& matrix);
Matrix matrix_power(const Matrix& matrix, std::size_t exponent);
/// An LLL-reduced basis of the lattice spanned by the rows.
Matrix reduce_lattice(const Matrix& basis);

/// The absolute values of the distinct complex roots, roughly.
std::vector<double> root_moduli(const Polynomial& polynomial);
/// Two roots of a square-free polynomial differ by more than 10^-digits.
std::size_t separating_digits(const Polynomial& polynomial);
/// The number of roots of an irreducible polynomial that lie on or outside the unit circle.
std::size_t roots_outside_open_disc(const Polynomial& irreducible);

/// A basis of the rows' span, which is `denominator` times the identity in the columns `pivots`.
struct RowBasis {
  Matrix rows;
  std::vector<std::size_t> pivots;
  Integer denominator;
};

/// The matrix has a row and a column.
RowBasis row_basis(const Matrix& matrix);

}  // namespace morphic

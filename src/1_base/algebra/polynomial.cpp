#include "algebra/polynomial.hpp"

#include <algorithm>
#include <bit>

#include "algebra/multimodular.hpp"
#include "algebra/polynomial_roots.hpp"

namespace morphic {

std::string format_polynomial(const Polynomial& polynomial, std::string_view variable) {
  std::string text;
  for (std::size_t power = polynomial.size(); power-- > 0;) {
    const Integer& coefficient = polynomial[power];
    if (coefficient == 0) continue;
    flint::check_budget();
    if (coefficient < 0 || !text.empty()) text += coefficient < 0 ? '-' : '+';
    if (power == 0 || abs(coefficient) != 1) text += abs(coefficient).str() + (power > 0 ? "*" : "");
    if (power > 0) text += variable;
    if (power > 1) text += "^" + std::to_string(power);
  }
  return text.empty() ? "0" : text;
}

std::vector<Factor> factorize(const Polynomial& polynomial) {
  flint::IntPolynomial copy(polynomial);
  flint::Factorization factors;
  fmpz_poly_factor(factors, copy);
  std::vector<Factor> result;
  for (slong i = 0; i < factors->num; ++i) {
    fmpz_poly_primitive_part(copy, factors->p + i);
    result.push_back({flint::to_polynomial(copy), static_cast<std::size_t>(factors->exp[i])});
  }
  return result;
}

Polynomial multiply(const Polynomial& a, const Polynomial& b) {
  flint::IntPolynomial left(a);
  flint::IntPolynomial right(b);
  fmpz_poly_mul(left, left, right);
  return flint::to_polynomial(left);
}

Polynomial without_common_factors(const Polynomial& a, const Polynomial& b) {
  flint::IntPolynomial whole(a);
  flint::IntPolynomial common(b);
  fmpz_poly_gcd(common, whole, common);
  fmpz_poly_div(whole, whole, common);
  return flint::to_polynomial(whole);
}

Polynomial least_common_multiple(const Polynomial& a, const Polynomial& b) {
  return multiply(a, without_common_factors(b, a));
}

Polynomial power_of_x(std::uint64_t exponent, const Polynomial& modulus) {
  flint::IntPolynomial power;
  flint::IntPolynomial divisor(modulus);
  fmpz_poly_set_ui(power, 1);
  for (std::uint64_t bit = std::bit_floor(exponent); bit > 0; bit /= 2) {
    flint::check_budget();
    fmpz_poly_sqr(power, power);
    if ((exponent & bit) != 0) fmpz_poly_shift_left(power, power, 1);
    fmpz_poly_rem(power, power, divisor);
  }
  return flint::to_polynomial(power);
}

Polynomial minimal_polynomial(const Matrix& matrix) {
  flint::IntMatrix value(matrix.size(), matrix.size());
  flint::IntMatrix next(matrix.size(), matrix.size());
  flint::IntMatrix copy(matrix);
  const auto annihilates = [&](const Polynomial& polynomial) {
    flint::Int coefficient;
    fmpz_mat_zero(value);
    for (std::size_t power = polynomial.size(); power-- > 0;) {
      flint::check_budget();
      fmpz_mat_mul(next, value, copy);
      fmpz_mat_swap(next, value);
      flint::assign(coefficient, polynomial[power]);
      for (slong i = 0; i < value->r; ++i)
        fmpz_add(fmpz_mat_entry(value, i, i), fmpz_mat_entry(value, i, i), coefficient);
    }
    return fmpz_mat_is_zero(value) != 0;
  };
  Polynomial result = characteristic_polynomial(matrix);
  for (const auto& [factor, multiplicity] : factorize(result)) {
    Polynomial others = result;
    for (std::size_t i = 0; i < multiplicity; ++i) others = without_common_factors(others, factor);
    for (std::size_t i = 1; i < multiplicity; ++i) {
      others = multiply(others, factor);
      if (!annihilates(others)) continue;
      result = others;
      break;
    }
  }
  return result;
}

Polynomial characteristic_polynomial(const Matrix& matrix) {
  if (matrix.empty()) return {1};
  if (matrix.size() == 1) return {-matrix[0][0], 1};
  flint::IntPolynomial result;
  flint::find_characteristic_polynomial(result, matrix);
  return flint::to_polynomial(result);
}

Matrix matrix_power(const Matrix& matrix, std::size_t exponent) {
  flint::IntMatrix result(matrix.size(), matrix.size());
  flint::IntMatrix copy(matrix);
  flint::IntMatrix square(matrix.size(), matrix.size());
  fmpz_mat_one(result);
  for (std::size_t bit = std::bit_floor(exponent); bit > 0; bit /= 2) {
    flint::check_budget();
    fmpz_mat_mul(square, result, result);
    if ((exponent & bit) != 0) {
      fmpz_mat_mul(result, square, copy);
    } else {
      fmpz_mat_swap(result, square);
    }
  }
  return flint::to_matrix(result);
}

Matrix reduce_lattice(const Matrix& basis) {
  flint::IntMatrix copy(basis);
  fmpz_lll_struct context{};
  fmpz_lll_context_init_default(&context);
  fmpz_lll(copy, nullptr, &context);
  return flint::to_matrix(copy);
}

std::vector<double> root_moduli(const Polynomial& polynomial) {
  constexpr slong precision = 64;
  std::vector<double> moduli;
  flint::Ball modulus;
  for (const Factor& factor : factorize(polynomial)) {
    const flint::Roots roots(factor.polynomial, precision);
    for (slong i = 0; i < roots.size(); ++i) {
      acb_abs(modulus, roots[i], precision);
      moduli.push_back(arf_get_d(arb_midref(modulus), ARF_RND_NEAR));
    }
  }
  return moduli;
}

bool has_root_beyond(const Polynomial& polynomial, const Fraction& bound) {
  constexpr slong precision = 128;
  flint::Int top;
  flint::Int bottom;
  flint::assign(top, bound.numerator);
  flint::assign(bottom, bound.denominator);
  flint::Ball excess;
  for (const Factor& factor : factorize(polynomial)) {
    const flint::Roots roots(factor.polynomial, precision);
    for (slong i = 0; i < roots.size(); ++i) {
      acb_abs(excess, roots[i], precision);
      arb_mul_fmpz(excess, excess, bottom, precision);
      arb_sub_fmpz(excess, excess, top, precision);
      if (arb_is_positive(excess) != 0) return true;
    }
  }
  return false;
}

// Mahler's bound (1964): the distance exceeds d^(-(d+2)/2) L^(1-d), where L sums the coefficients' moduli.
std::size_t separating_digits(const Polynomial& polynomial) {
  Integer length = 0;
  for (const Integer& coefficient : polynomial) length += abs(coefficient);
  const auto degree = static_cast<unsigned>(polynomial.size() - 1);
  return msb(pow(Integer(degree), degree / 2 + 2) * pow(length, degree - 1)) / 3 + 1;
}

std::size_t roots_outside_open_disc(const Polynomial& irreducible) {
  if (irreducible.size() == 2) return abs(irreducible[0]) >= abs(irreducible[1]) ? 1 : 0;
  // Only a palindromic polynomial has roots on the circle. Its other roots pair up as z and 1/z, so a ball
  // that straddles the circle, and is far smaller than the distance between roots, holds a root on it.
  const bool palindromic = std::equal(irreducible.begin(), irreducible.end(), irreducible.rbegin());
  for (slong precision = palindromic ? 512 : 64;; precision *= 2) {
    const flint::Roots roots(irreducible, precision);
    flint::Ball modulus;
    std::size_t outside = 0;
    bool decided = true;
    for (slong i = 0; i < roots.size(); ++i) {
      acb_abs(modulus, roots[i], precision);
      arb_sub_ui(modulus, modulus, 1, precision);
      if (arb_is_negative(modulus) == 0) ++outside;
      decided = decided && (palindromic || arb_contains_zero(modulus) == 0);
    }
    if (decided) return outside;
  }
}

RowBasis row_basis(const Matrix& matrix) {
  flint::IntMatrix reduced(matrix.size(), matrix.front().size());
  flint::Int denominator;
  flint::Int common;
  flint::IntMatrix copy(matrix);
  const auto rank = static_cast<std::size_t>(fmpz_mat_rref(reduced, denominator, copy));
  if (rank == 0) return {{}, {}, 1};
  fmpz_mat_content(common, reduced);
  if (fmpz_sgn(denominator) < 0) fmpz_neg(common, common);
  fmpz_mat_scalar_divexact_fmpz(reduced, reduced, common);
  RowBasis basis{flint::to_matrix(reduced), {}, flint::to_integer(denominator) / flint::to_integer(common)};
  basis.rows.resize(rank);
  for (const auto& row : basis.rows)
    basis.pivots.push_back(static_cast<std::size_t>(
        std::ranges::find_if(row, [](const Integer& entry) { return entry != 0; }) - row.begin()));
  return basis;
}

}  // namespace morphic

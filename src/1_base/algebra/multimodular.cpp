#include "algebra/multimodular.hpp"

namespace morphic::flint {
namespace {

/// Finds a polynomial whose coefficients are at most 2^bits in absolute value, by Chinese remainders.
/// `reduce` sets its argument to the polynomial modulo a prime, or returns false if that prime does not suit.
template <class Reduce>
void lift_from_primes(fmpz_poly_struct* result, flint_bitcnt_t bits, const Reduce& reduce) {
  Int product;
  fmpz_one(product);
  fmpz_poly_zero(result);
  for (ulong prime = UWORD(1) << (FLINT_BITS - 2); fmpz_bits(product) <= bits + 2;) {
    check_budget();
    prime = n_nextprime(prime, 0);
    ModularPolynomial residue(prime);
    if (!reduce(residue, prime)) continue;
    if (fmpz_is_one(product) != 0) {
      fmpz_poly_set_nmod_poly(result, residue);
    } else {
      fmpz_poly_CRT_ui(result, result, product, residue, 1);
    }
    fmpz_mul_ui(product, product, prime);
  }
}

/// The Euclidean norm of the coefficients is at most 2 to this power.
flint_bitcnt_t norm_bits(const fmpz_poly_struct* polynomial) {
  Int norm;
  fmpz_poly_2norm(norm, polynomial);
  return fmpz_bits(norm);
}

}  // namespace

// A coefficient is a sum of principal minors, so the product of 1 + |row| over the rows bounds it.
void find_characteristic_polynomial(fmpz_poly_struct* result, const Matrix& matrix) {
  IntMatrix copy(matrix);
  flint_bitcnt_t bits = 0;
  for (const auto& row : matrix) {
    Integer sum = 1;
    for (const Integer& entry : row) sum += abs(entry);
    bits += msb(sum) + 1;
  }
  lift_from_primes(result, bits, [&](nmod_poly_struct* residue, ulong prime) {
    ModularMatrix reduced(matrix.size(), matrix.size(), prime);
    fmpz_mat_get_nmod_mat(reduced, copy);
    nmod_mat_charpoly(residue, reduced);
    return true;
  });
}

// If r is the resultant of the integer polynomials a and f, then r/a modulo f has integer coefficients. They
// and r are minors of Sylvester's matrix, which Hadamard's inequality bounds. Here r is lifted along with
// them, as one more coefficient.
void invert(fmpq_poly_struct* value, const Polynomial& modulus) {
  if (fmpq_poly_degree(value) == 0) return fmpq_poly_inv(value, value);
  IntPolynomial top;
  IntPolynomial lifted;
  Int number;
  fmpq_poly_get_numerator(top, value);
  IntPolynomial field(modulus);
  const slong degree = fmpz_poly_degree(field);
  const flint_bitcnt_t bits = norm_bits(top) * static_cast<ulong>(degree) +
                              norm_bits(field) * static_cast<ulong>(fmpz_poly_degree(top));
  lift_from_primes(lifted, bits, [&](nmod_poly_struct* residue, ulong prime) {
    ModularPolynomial a(prime);
    ModularPolynomial f(prime);
    fmpz_poly_get_nmod_poly(a, top);
    fmpz_poly_get_nmod_poly(f, field);
    if (a->length < top->length || f->length < field->length) return false;
    const ulong resultant = nmod_poly_resultant(f, a);
    if (resultant == 0) return false;
    nmod_poly_invmod(residue, a, f);
    nmod_poly_scalar_mul_nmod(residue, residue, resultant);
    nmod_poly_set_coeff_ui(residue, degree, resultant);
    return true;
  });
  fmpz_poly_get_coeff_fmpz(number, lifted, degree);
  fmpz_poly_truncate(lifted, degree);
  fmpz_poly_scalar_mul_fmpz(lifted, lifted, fmpq_poly_denref(value));
  fmpq_poly_set_fmpz_poly(value, lifted);
  fmpq_poly_scalar_div_fmpz(value, value, number);
}

}  // namespace morphic::flint

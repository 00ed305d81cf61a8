#include "algebra/contracting_forms.hpp"

#include <algorithm>
#include <optional>

#include "algebra/polynomial_roots.hpp"
#include "core/numbering.hpp"

namespace morphic {
namespace {

/// Let the root have the multiplicity m, and q be the characteristic polynomial over (x - root)^m. For any
/// row y, the row u = y·q(N) has u·(N - root)^m = 0. The real parts of its multiples are contracting forms.
class GeneralizedEigenvector {
 public:
  /// Row j of `orbit` is y·N^j.
  GeneralizedEigenvector(const Polynomial& characteristic, const acb_struct* root, std::size_t multiplicity,
                         const Matrix& orbit, std::size_t count, slong precision)
      : powers_(count + multiplicity, orbit[0].size()),
        count_(static_cast<slong>(count)),
        precision_(precision) {
    flint::ComplexPolynomial cofactor;
    acb_poly_set_fmpz_poly(cofactor, flint::IntPolynomial(characteristic), precision);
    for (std::size_t i = 0; i < multiplicity; ++i) {
      // Horner's rule leaves the quotient above the remainder, which is 0.
      for (slong j = acb_poly_length(cofactor) - 1; j > 1; --j)
        acb_addmul(cofactor->coeffs + j - 1, cofactor->coeffs + j, root, precision);
      acb_poly_shift_right(cofactor, cofactor, 1);
    }
    const flint::IntMatrix exact(orbit);
    for (slong j = 0; j < acb_mat_nrows(powers_); ++j) {
      flint::check_budget();
      for (slong column = 0; column < acb_mat_ncols(powers_); ++column) {
        for (slong i = 0; i < acb_poly_length(cofactor); ++i)
          acb_addmul_fmpz(acb_mat_entry(powers_, j, column), cofactor->coeffs + i,
                          fmpz_mat_entry(exact, i + j, column), precision);
      }
    }
    bound_tail(root);
  }

  /// The form is the real part of (real + imaginary·i)·u. The result is empty if the balls are too wide.
  [[nodiscard]] std::optional<ContractingForm> form(slong real, slong imaginary) const {
    flint::ComplexBall factor;
    flint::ComplexBall entry;
    flint::Bound size;
    flint::Bound largest;
    acb_set_si_si(factor, real, imaginary);
    for (slong column = 0; column < acb_mat_ncols(powers_); ++column) {
      acb_get_mag(size, acb_mat_entry(powers_, 0, column));
      mag_max(largest, largest, size);
    }
    if (mag_is_special(largest) != 0) return std::nullopt;
    acb_mul_2exp_si(factor, factor, 23 - fmpz_get_si(MAG_EXPREF(largest)));
    ContractingForm found{Matrix(static_cast<std::size_t>(count_)), 0};
    flint::Int rounded;
    for (slong j = 0; j < count_; ++j) {
      for (slong column = 0; column < acb_mat_ncols(powers_); ++column) {
        acb_mul(entry, factor, acb_mat_entry(powers_, j, column), precision_);
        if (mag_cmp_2exp_si(arb_radref(acb_realref(entry)), -2) > 0) return std::nullopt;
        arf_get_fmpz(rounded, arb_midref(acb_realref(entry)), ARF_RND_NEAR);
        found.powers[static_cast<std::size_t>(j)].push_back(flint::to_integer(rounded));
      }
    }
    acb_get_mag(size, factor);
    mag_mul(size, size, tail_);
    if (mag_cmp_2exp_si(size, 60) > 0) return std::nullopt;
    mag_get_fmpz(rounded, size);
    found.tail = flint::to_integer(rounded);
    return found;
  }

 private:
  /// Let v = u·N^count. Then v·N^j is the sum over i < m of C(j, i)·root^(j-i)·v·(N - root)^i, and over all j
  /// the moduli of these coefficients add up to (1 - |root|)^-(i+1). This overwrites the rows from `count`
  /// on.
  void bound_tail(const acb_struct* root) {
    flint::Bound gap;
    flint::Bound weight;
    flint::Bound size;
    mag_one(weight);
    acb_get_mag(gap, root);
    mag_sub_lower(gap, weight, gap);
    for (slong end = acb_mat_nrows(powers_); end > count_; --end) {
      mag_div(weight, weight, gap);
      for (slong column = 0; column < acb_mat_ncols(powers_); ++column) {
        acb_get_mag(size, acb_mat_entry(powers_, count_, column));
        mag_addmul(tail_, size, weight);
        for (slong j = count_; j + 1 < end; ++j) {
          acb_struct* entry = acb_mat_entry(powers_, j, column);
          acb_mul(entry, entry, root, precision_);
          acb_sub(entry, acb_mat_entry(powers_, j + 1, column), entry, precision_);
        }
      }
    }
  }

  flint::ComplexMatrix powers_;  ///< Row j is u·N^j.
  flint::Bound tail_;
  slong count_;
  slong precision_;
};

/// The first row has scattered small entries, so that it nearly always has a part in every eigenspace.
Matrix scattered_orbit(const Matrix& square, std::uint64_t seed, std::size_t count) {
  Matrix orbit(1);
  for (std::size_t i = 1; i <= square.size(); ++i)
    orbit[0].emplace_back(static_cast<int>(mix_bits((seed << 32U) + i) % 201) - 100);
  const Matrix columns = transposed(square);
  while (orbit.size() < count) orbit.push_back(apply_matrix(columns, orbit.back()));
  return orbit;
}

}  // namespace

std::vector<ContractingForm> contracting_forms(const Matrix& square, std::size_t count) {
  const Polynomial characteristic = characteristic_polynomial(square);
  std::vector<ContractingForm> forms;
  for (const auto& [factor, multiplicity] : factorize(characteristic)) {
    if (roots_outside_open_disc(factor) == factor.size() - 1) continue;
    for (std::size_t seed = 0; seed < 2 * multiplicity - 1; ++seed) {
      const Matrix orbit = scattered_orbit(square, seed, count + square.size() + 1);
      // The large entries of the orbit cancel, and the precision must outlast them.
      slong precision = 0;
      for (const Integer& entry : orbit.back())
        precision = std::max(precision, 256 + 2 * static_cast<slong>(msb(abs(entry) + 1)));
      const flint::Roots roots(factor, precision);
      for (slong i = 0; i < roots.size(); ++i) {
        flint::Bound modulus;
        acb_get_mag(modulus, roots[i]);
        if (mag_cmp_2exp_si(modulus, 0) >= 0 || arb_is_negative(acb_imagref(roots[i])) != 0) continue;
        const GeneralizedEigenvector vector(characteristic, roots[i], multiplicity, orbit, count, precision);
        for (const auto& [real, imaginary] : {std::pair(1, 0), {0, 1}, {1, 1}, {1, -1}}) {
          if (imaginary != 0 && acb_is_real(roots[i]) != 0) break;
          if (auto form = vector.form(real, imaginary)) forms.push_back(std::move(*form));
        }
      }
    }
  }
  return forms;
}

}  // namespace morphic

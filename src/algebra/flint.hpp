#pragma once

// The only header that includes FLINT and Arb. Their macros (ulong, slong) must not reach other code.

#include <iterator>
#include <vector>

#include "algebra/polynomial.hpp"

// clang-format off
#include <gmp.h>
#include <flint/flint.h>
#include <flint/fmpz.h>
#include <flint/fmpz_factor.h>
#include <flint/fmpz_lll.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/fmpq_poly.h>
#if __FLINT_RELEASE >= 30000  // FLINT 3 has Arb inside
#include <flint/acb.h>
#include <flint/acb_mat.h>
#include <flint/arb_fmpz_poly.h>
#else
#include <acb_mat.h>
#include <arb_fmpz_poly.h>
#endif
// clang-format on

namespace morphic::flint {

/// Owns a FLINT object and converts to the pointer that FLINT's functions take.
template <class T, auto Init, auto Clear>
class Handle {
 public:
  template <class... Sizes>
  explicit Handle(Sizes... sizes) {
    Init(&value_, static_cast<slong>(sizes)...);
  }
  Handle(const Handle&) = delete;
  Handle& operator=(const Handle&) = delete;
  ~Handle() { Clear(&value_); }

  operator T*() { return &value_; }              // NOLINT(google-explicit-constructor)
  operator const T*() const { return &value_; }  // NOLINT(google-explicit-constructor)
  T* operator->() { return &value_; }
  const T* operator->() const { return &value_; }

 private:
  T value_{};
};

// The functions that FLINT and Arb define inline are static, which would give a Handle internal linkage.
inline void init_int(fmpz* number) { fmpz_init(number); }
inline void clear_int(fmpz* number) { fmpz_clear(number); }
using Int = Handle<fmpz, init_int, clear_int>;
inline void init_polynomial(fmpz_poly_struct* polynomial) { fmpz_poly_init(polynomial); }
using IntPolynomial = Handle<fmpz_poly_struct, init_polynomial, fmpz_poly_clear>;
using RationalPolynomial = Handle<fmpq_poly_struct, fmpq_poly_init, fmpq_poly_clear>;
using Factorization = Handle<fmpz_poly_factor_struct, fmpz_poly_factor_init, fmpz_poly_factor_clear>;
using IntFactorization = Handle<fmpz_factor_struct, fmpz_factor_init, fmpz_factor_clear>;
using IntMatrix = Handle<fmpz_mat_struct, fmpz_mat_init, fmpz_mat_clear>;
inline void init_ball(arb_struct* ball) { arb_init(ball); }
inline void clear_ball(arb_struct* ball) { arb_clear(ball); }
using Ball = Handle<arb_struct, init_ball, clear_ball>;
inline void init_disc(acb_struct* disc) { acb_init(disc); }
inline void clear_disc(acb_struct* disc) { acb_clear(disc); }
using ComplexBall = Handle<acb_struct, init_disc, clear_disc>;
using ComplexMatrix = Handle<acb_mat_struct, acb_mat_init, acb_mat_clear>;
inline void init_bound(mag_struct* bound) { mag_init(bound); }
inline void clear_bound(mag_struct* bound) { mag_clear(bound); }
/// A non-negative number whose arithmetic rounds up.
using Bound = Handle<mag_struct, init_bound, clear_bound>;

/// All complex roots of a square-free polynomial, the real ones first and in increasing order.
class Roots {
 public:
  Roots(const Polynomial& polynomial, slong precision);
  Roots(const Roots&) = delete;
  Roots& operator=(const Roots&) = delete;
  ~Roots() { _acb_vec_clear(roots_, size_); }

  [[nodiscard]] slong size() const { return size_; }
  const acb_struct* operator[](slong i) const { return roots_ + i; }
  /// -1 if no root is real.
  [[nodiscard]] slong largest_real() const;

 private:
  slong size_;
  acb_ptr roots_;
};

void assign(fmpz* target, const Integer& value);
void assign(fmpz_poly_struct* target, const Polynomial& value);
/// The target has the matrix's shape.
void assign(fmpz_mat_struct* target, const Matrix& value);
Integer to_integer(const fmpz* value);
Polynomial to_polynomial(const fmpz_poly_struct* value);
Matrix to_matrix(const fmpz_mat_struct* value);

}  // namespace morphic::flint

// This header wraps the objects of FLINT and Arb. Their macros (ulong, slong) must not reach other folders.
#pragma once

#include <iterator>
#include <new>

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
#include <flint/nmod_mat.h>
#include <flint/nmod_poly.h>
#include <flint/ulong_extras.h>
#if __FLINT_RELEASE >= 30000  // FLINT 3 has Arb inside
#include <flint/acb.h>
#include <flint/acb_mat.h>
#include <flint/acb_poly.h>
#include <flint/arb_fmpz_poly.h>
#else
#include <acb_mat.h>
#include <acb_poly.h>
#include <arb_fmpz_poly.h>
#endif
// clang-format on

namespace morphic::flint {

/// How many allocations of FLINT and GMP have thrown std::bad_alloc. The first call makes them throw, and a
/// thread's first call has its caches freed when it ends.
std::size_t failed_allocations();

/// Throws LimitError if the budget of the current BudgetScope has run out.
void check_budget();

void assign(fmpz* target, const Integer& value);
/// Nearly every operation starts by converting a polynomial or a matrix, so these two check the budget.
void assign(fmpz_poly_struct* target, const Polynomial& value);
void assign(fmpz_mat_struct* target, const Matrix& value);

/// Owns a FLINT object and converts to the pointer that FLINT's functions take. A failed allocation may leave
/// an object half changed, so those that lived through one are not freed.
template <class T, auto Init, auto Clear>
class Handle {
 public:
  template <class... Sizes>
  explicit Handle(Sizes... sizes) {
    Init(&value_, static_cast<slong>(sizes)...);
  }
  explicit Handle(const Integer& value) : Handle() { assign(&value_, value); }
  explicit Handle(const Polynomial& value) : Handle() { assign(&value_, value); }
  explicit Handle(const Matrix& value) : Handle(value.size(), value.empty() ? 0 : value[0].size()) {
    assign(&value_, value);
  }
  Handle(const Handle&) = delete;
  Handle& operator=(const Handle&) = delete;
  ~Handle() {
    try {
      if (failed_allocations() == failures_) Clear(&value_);
    } catch (const std::bad_alloc&) {  // FLINT found no room to list the freed numbers, which are then lost.
    }
  }

  operator T*() { return &value_; }              // NOLINT(google-explicit-constructor)
  operator const T*() const { return &value_; }  // NOLINT(google-explicit-constructor)
  T* operator->() { return &value_; }
  const T* operator->() const { return &value_; }

 private:
  std::size_t failures_ = failed_allocations();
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
inline void init_modular_polynomial(nmod_poly_struct* polynomial, slong prime) {
  nmod_poly_init(polynomial, static_cast<ulong>(prime));
}
using ModularPolynomial = Handle<nmod_poly_struct, init_modular_polynomial, nmod_poly_clear>;
inline void init_modular_matrix(nmod_mat_struct* matrix, slong rows, slong columns, slong prime) {
  nmod_mat_init(matrix, rows, columns, static_cast<ulong>(prime));
}
using ModularMatrix = Handle<nmod_mat_struct, init_modular_matrix, nmod_mat_clear>;
inline void init_ball(arb_struct* ball) { arb_init(ball); }
inline void clear_ball(arb_struct* ball) { arb_clear(ball); }
using Ball = Handle<arb_struct, init_ball, clear_ball>;
inline void init_disc(acb_struct* disc) { acb_init(disc); }
inline void clear_disc(acb_struct* disc) { acb_clear(disc); }
using ComplexBall = Handle<acb_struct, init_disc, clear_disc>;
using ComplexMatrix = Handle<acb_mat_struct, acb_mat_init, acb_mat_clear>;
using ComplexPolynomial = Handle<acb_poly_struct, acb_poly_init, acb_poly_clear>;
inline void init_bound(mag_struct* bound) { mag_init(bound); }
inline void clear_bound(mag_struct* bound) { mag_clear(bound); }
/// A Bound is a non-negative number whose arithmetic rounds up.
using Bound = Handle<mag_struct, init_bound, clear_bound>;

Integer to_integer(const fmpz* value);
Polynomial to_polynomial(const fmpz_poly_struct* value);
Matrix to_matrix(const fmpz_mat_struct* value);

}  // namespace morphic::flint

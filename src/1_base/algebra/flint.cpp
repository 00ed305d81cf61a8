#include "algebra/flint.hpp"

#include "core/budget_scope.hpp"

namespace morphic::flint {

void check_budget() { BudgetScope::check("computing with algebraic numbers"); }

void assign(fmpz* target, const Integer& value) {
  const auto& own = value.backend();
  static_assert(sizeof(own.limbs()[0]) == sizeof(ulong));
  if (own.size() == 1) {
    fmpz_set_ui(target, own.limbs()[0]);
  } else {
    const std::vector<ulong> limbs(own.limbs(), own.limbs() + own.size());
    fmpz_set_ui_array(target, limbs.data(), std::ssize(limbs));
  }
  if (value < 0) fmpz_neg(target, target);
}

void assign(fmpz_poly_struct* target, const Polynomial& value) {
  check_budget();
  fmpz_poly_zero(target);
  fmpz_poly_fit_length(target, std::ssize(value));
  _fmpz_poly_set_length(target, std::ssize(value));
  for (std::size_t i = 0; i < value.size(); ++i) assign(target->coeffs + i, value[i]);
  _fmpz_poly_normalise(target);
}

void assign(fmpz_mat_struct* target, const Matrix& value) {
  for (std::size_t i = 0; i < value.size(); ++i) {
    check_budget();
    for (std::size_t j = 0; j < value[i].size(); ++j)
      assign(fmpz_mat_entry(target, static_cast<slong>(i), static_cast<slong>(j)), value[i][j]);
  }
}

Integer to_integer(const fmpz* value) {
  if (fmpz_fits_si(value) != 0) return fmpz_get_si(value);
  Int magnitude;
  fmpz_abs(magnitude, value);
  std::vector<ulong> limbs(static_cast<std::size_t>(fmpz_size(magnitude)));
  fmpz_get_ui_array(limbs.data(), std::ssize(limbs), magnitude);
  Integer result;
  import_bits(result, limbs.data(), limbs.data() + limbs.size(), FLINT_BITS, false);
  return fmpz_sgn(value) < 0 ? -result : result;
}

Polynomial to_polynomial(const fmpz_poly_struct* value) {
  Polynomial result;
  result.reserve(static_cast<std::size_t>(value->length));
  for (slong i = 0; i < value->length; ++i) result.push_back(to_integer(value->coeffs + i));
  return result;
}

Matrix to_matrix(const fmpz_mat_struct* value) {
  Matrix result;
  for (slong i = 0; i < value->r; ++i) {
    result.emplace_back();
    for (slong j = 0; j < value->c; ++j) result.back().push_back(to_integer(fmpz_mat_entry(value, i, j)));
  }
  return result;
}

}  // namespace morphic::flint

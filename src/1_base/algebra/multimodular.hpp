// Characteristic polynomials and inverses in number fields are computed modulo one prime after another. FLINT
// does the same within a single call, which cannot be stopped; here the budget is checked at each prime.
#pragma once

#include "algebra/flint.hpp"

namespace morphic::flint {

void find_characteristic_polynomial(fmpz_poly_struct* result, const Matrix& matrix);

/// Replaces `value` by its inverse modulo an irreducible polynomial. It is not zero, and has a lower degree.
void invert(fmpq_poly_struct* value, const Polynomial& modulus);

}  // namespace morphic::flint

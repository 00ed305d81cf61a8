// The complex roots of an integer polynomial are enclosed in steps so short that the budget is checked often.
// Durand and Kerner's iteration separates the roots, and the interval form of Newton's narrows each.
#pragma once

#include "algebra/flint.hpp"

namespace morphic::flint {

/// All complex roots of an irreducible polynomial, the real ones first and in increasing order. Each ball
/// holds one root, to `precision` bits, and that of a real root has no imaginary part.
class Roots {
 public:
  Roots(const Polynomial& polynomial, slong precision);

  [[nodiscard]] slong size() const { return acb_mat_ncols(roots_); }
  const acb_struct* operator[](slong i) const { return acb_mat_entry(roots_, 0, i); }
  /// The result is -1 if no root is real.
  [[nodiscard]] slong largest_real() const;

 private:
  ComplexMatrix roots_;  ///< It has one row.
};

/// Narrows a ball that holds a simple root to `precision` bits. It returns false, and the ball still holds
/// the root, if the ball is too wide for Newton's method.
bool narrow_root(acb_struct* root, const Polynomial& polynomial, slong precision);

}  // namespace morphic::flint

#include "algebra/polynomial_roots.hpp"

#include <algorithm>

namespace morphic::flint {
namespace {

/// Improves the approximations at one working precision, and says whether they now separate all the roots.
bool separate_roots(acb_struct* roots, const fmpz_poly_struct* polynomial, slong precision, bool is_first) {
  constexpr slong products_between_checks = 400'000;
  const slong degree = fmpz_poly_degree(polynomial);
  const slong most = std::min(4 * degree + 64, 2 * precision);
  const slong batch =
      std::clamp<slong>(products_between_checks / (degree * degree * (1 + precision / 256)), 1, most);
  ComplexPolynomial rounded;
  acb_poly_set_fmpz_poly(rounded, polynomial, precision);
  for (slong done = 0; done < most; done += batch) {
    check_budget();
    if (acb_poly_find_roots(roots, rounded, is_first && done == 0 ? nullptr : roots, batch, precision) ==
        degree)
      return acb_poly_validate_real_roots(roots, rounded, precision) != 0;
  }
  return false;
}

bool is_earlier_root(const acb_struct& a, const acb_struct& b) {
  if (acb_is_real(&a) != acb_is_real(&b)) return acb_is_real(&a) != 0;
  return arf_cmp(arb_midref(acb_realref(&a)), arb_midref(acb_realref(&b))) < 0;
}

}  // namespace

// If a box X with centre m holds a root of f, then so does m - f(m)/f'(X), since X is convex.
bool narrow_root(acb_struct* root, const Polynomial& polynomial, slong precision) {
  IntPolynomial derivative;
  IntPolynomial function(polynomial);
  fmpz_poly_derivative(derivative, function);
  const slong cancelled_bits = 64 + 2 * function->length + std::abs(fmpz_poly_max_bits(function));
  ComplexBall next;
  ComplexBall value;
  ComplexBall slope;
  for (slong known = acb_rel_accuracy_bits(root); known < precision; known = acb_rel_accuracy_bits(root)) {
    check_budget();
    if (known <= 0) return false;
    const slong working = std::min(2 * known, precision) + cancelled_bits;
    acb_get_mid(next, root);
    arb_fmpz_poly_evaluate_acb(value, function, next, working);
    arb_fmpz_poly_evaluate_acb(slope, derivative, root, working);
    acb_div(value, value, slope, working);
    acb_sub(next, next, value, working);
    if (acb_rel_accuracy_bits(next) <= known) return false;
    acb_swap(root, next);
  }
  return true;
}

Roots::Roots(const Polynomial& polynomial, slong precision) : roots_(1, polynomial.size() - 1) {
  constexpr slong first_precision = 64;
  IntPolynomial copy(polynomial);
  ComplexMatrix approximations(1, size());
  acb_struct* const roots = acb_mat_entry(roots_, 0, 0);
  const auto narrow = [&](acb_struct& root) { return narrow_root(&root, polynomial, precision); };
  for (slong working = first_precision;; working *= 2) {
    if (!separate_roots(acb_mat_entry(approximations, 0, 0), copy, working, working == first_precision))
      continue;
    acb_mat_set(roots_, approximations);
    std::for_each(roots, roots + size(), [](acb_struct& root) {
      if (arb_contains_zero(acb_imagref(&root)) != 0) arb_zero(acb_imagref(&root));
    });
    std::sort(roots, roots + size(), is_earlier_root);
    if (std::all_of(roots, roots + size(), narrow)) return;
  }
}

slong Roots::largest_real() const {
  slong count = 0;
  while (count < size() && acb_is_real((*this)[count]) != 0) ++count;
  return count - 1;
}

}  // namespace morphic::flint

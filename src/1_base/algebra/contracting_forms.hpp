// A contracting form of a square matrix N is a real row vector f for which f·N^j tends to 0. This header
// encloses such forms by integers, in ball arithmetic. See docs/methods.md, "Templates".
#pragma once

#include "algebra/integer_lattice.hpp"

namespace morphic {

struct ContractingForm {
  /// Each entry of row j lies within 1 of that of f·N^j. The form is scaled so that row 0 has some 24 bits.
  Matrix powers;
  /// The absolute values of the entries of all the later f·N^j add up to at most this.
  Integer tail;
};

/// The forms lie in the generalized eigenspaces of the eigenvalues inside the unit circle. They nearly always
/// span those, and a complex eigenvalue has them in four directions. Each comes with `count` powers.
std::vector<ContractingForm> contracting_forms(const Matrix& square, std::size_t count);

}  // namespace morphic

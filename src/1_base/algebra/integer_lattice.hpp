// These functions compute with lattices of integer vectors, each given by rows that span it, through the
// Hermite normal form.
#pragma once

#include "algebra/polynomial.hpp"

namespace morphic {

using IntegerVector = std::vector<Integer>;

/// A matrix without rows has no columns either.
Matrix transposed(const Matrix& matrix);
/// Both matrices have a row and a column.
Matrix matrix_product(const Matrix& a, const Matrix& b);
/// The vector is taken as a column.
IntegerVector apply_matrix(const Matrix& matrix, const IntegerVector& vector);

/// The result has the non-zero rows of the Hermite normal form.
Matrix hermite_basis(const Matrix& rows);

/// Subtracts rows of a Hermite basis from the vector, and returns how many of each. What is left is the same
/// for all vectors of one coset of the lattice, and is 0 for the lattice itself.
IntegerVector divide_by_basis(IntegerVector& vector, const Matrix& basis);

/// The result is a reduced basis of all the integer vectors in the rational span of the rows.
Matrix saturated_basis(const Matrix& rows);

/// The result is the Hermite basis of the least lattice that holds the rows, and with each row its product
/// with the square matrix.
Matrix invariant_lattice(const Matrix& rows, const Matrix& square);

/// Finds the integer matrix X with X·basis = rows. The rows of `basis` are independent, and span the others.
Matrix coordinates_in(const Matrix& basis, const Matrix& rows);

/// An integer matrix maps the columns of one lattice into another. These are the bases of its image and
/// kernel.
struct LatticeMap {
  explicit LatticeMap(const Matrix& matrix);

  Matrix image;      ///< It is a Hermite basis.
  Matrix preimages;  ///< The matrix takes each of these to the same row of `image`.
  Matrix kernel;
};

}  // namespace morphic

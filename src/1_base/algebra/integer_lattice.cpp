#include "algebra/integer_lattice.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>

#include "algebra/flint.hpp"

namespace morphic {
namespace {

bool is_zero_vector(const IntegerVector& vector) {
  return std::ranges::all_of(vector, [](const Integer& entry) { return entry == 0; });
}

}  // namespace

Matrix transposed(const Matrix& matrix) {
  Matrix columns(matrix.empty() ? 0 : matrix[0].size());
  for (const IntegerVector& row : matrix) {
    for (std::size_t i = 0; i < row.size(); ++i) columns[i].push_back(row[i]);
  }
  return columns;
}

Matrix matrix_product(const Matrix& a, const Matrix& b) {
  flint::IntMatrix product(a.size(), b[0].size());
  fmpz_mat_mul(product, flint::IntMatrix(a), flint::IntMatrix(b));
  return flint::to_matrix(product);
}

IntegerVector apply_matrix(const Matrix& matrix, const IntegerVector& vector) {
  IntegerVector image;
  image.reserve(matrix.size());
  for (const IntegerVector& row : matrix)
    image.push_back(std::inner_product(row.begin(), row.end(), vector.begin(), Integer()));
  return image;
}

Matrix hermite_basis(const Matrix& rows) {
  if (rows.empty()) return {};
  flint::IntMatrix form(rows.size(), rows[0].size());
  fmpz_mat_hnf(form, flint::IntMatrix(rows));
  Matrix basis = flint::to_matrix(form);
  std::erase_if(basis, is_zero_vector);
  return basis;
}

IntegerVector divide_by_basis(IntegerVector& vector, const Matrix& basis) {
  IntegerVector quotients;
  std::size_t pivot = 0;
  for (const IntegerVector& row : basis) {
    while (row[pivot] == 0) ++pivot;
    const Integer quotient = vector[pivot] / row[pivot] - (vector[pivot] % row[pivot] < 0 ? 1 : 0);
    for (std::size_t i = pivot; quotient != 0 && i < row.size(); ++i) vector[i] -= quotient * row[i];
    quotients.push_back(quotient);
  }
  return quotients;
}

Matrix saturated_basis(const Matrix& rows) {
  // In a basis of their own lattice, the columns span all integer vectors. That leaves the rows saturated.
  Matrix columns = transposed(rows);
  const Matrix basis = hermite_basis(columns);
  for (IntegerVector& column : columns) column = divide_by_basis(column, basis);
  return basis.empty() ? Matrix() : reduce_lattice(transposed(columns));
}

Matrix invariant_lattice(const Matrix& rows, const Matrix& square) {
  Matrix basis;
  for (Matrix pending = rows; !pending.empty();) {
    Matrix added;
    for (IntegerVector& row : pending) {
      divide_by_basis(row, basis);
      if (is_zero_vector(row)) continue;
      added.push_back(row);
      basis.push_back(row);
      basis = hermite_basis(basis);
    }
    pending = added.empty() ? Matrix() : matrix_product(added, square);
  }
  return basis;
}

Matrix coordinates_in(const Matrix& basis, const Matrix& rows) {
  const LatticeMap map(transposed(basis));
  Matrix quotients;
  for (IntegerVector row : rows) {
    quotients.push_back(divide_by_basis(row, map.image));
    if (!is_zero_vector(row)) throw std::logic_error("a vector lies outside its lattice");
  }
  return matrix_product(quotients, map.preimages);
}

LatticeMap::LatticeMap(const Matrix& matrix) {
  // Each row is the image of a vector, followed by that vector.
  Matrix pairs = transposed(matrix);
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    pairs[i].resize(matrix.size() + pairs.size());
    pairs[i][matrix.size() + i] = 1;
  }
  for (const IntegerVector& pair : hermite_basis(pairs)) {
    const auto middle = pair.begin() + std::ssize(matrix);
    IntegerVector value(pair.begin(), middle);
    (is_zero_vector(value) ? kernel : preimages).emplace_back(middle, pair.end());
    if (!is_zero_vector(value)) image.push_back(std::move(value));
  }
  if (!kernel.empty()) kernel = reduce_lattice(kernel);
}

}  // namespace morphic

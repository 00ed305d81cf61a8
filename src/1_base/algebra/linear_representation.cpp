#include "algebra/linear_representation.hpp"

#include <algorithm>
#include <numeric>

namespace morphic {
namespace {

/// Restricts to the span of the vectors that words lead to, each given by its entries at the pivots.
LinearRepresentation reachable_part(const LinearRepresentation& whole, const Budget& budget) {
  Budget::Reservation memory = budget.reserve(0, "minimizing the linear representation");
  RowBasis basis = row_basis({whole.initial});
  if (basis.rows.empty())
    return {{0}, std::vector(whole.matrices.size(), LinearRepresentation::SparseMatrix(1)), {0}};
  // The rows with the older pivots add only what the earlier rounds and the new rows do.
  for (std::vector<std::size_t> known; known != basis.pivots;) {
    budget.check("minimizing the linear representation");
    memory.resize(basis.rows.size() * (whole.matrices.size() + 1) * whole.initial.size() * 4 *
                  sizeof(Integer));
    Matrix rows = basis.rows;
    for (std::size_t i = 0; i < basis.rows.size(); ++i) {
      if (std::ranges::binary_search(known, basis.pivots[i])) continue;
      for (const auto& matrix : whole.matrices) rows.push_back(times(basis.rows[i], matrix));
    }
    known = std::exchange(basis, row_basis(rows)).pivots;
  }

  LinearRepresentation part{{},
                            {},
                            {},
                            whole.initial_denominator,
                            whole.denominator * basis.denominator,
                            whole.final_denominator * basis.denominator};
  for (const std::size_t pivot : basis.pivots) part.initial.push_back(whole.initial[pivot]);
  for (const auto& row : basis.rows)
    part.final.push_back(std::inner_product(row.begin(), row.end(), whole.final.begin(), Integer(0)));
  for (const auto& matrix : whole.matrices) {
    auto& restricted = part.matrices.emplace_back(basis.rows.size());
    for (std::size_t i = 0; i < basis.rows.size(); ++i) {
      const auto image = times(basis.rows[i], matrix);
      for (std::size_t j = 0; j < basis.pivots.size(); ++j) {
        if (image[basis.pivots[j]] != 0) restricted[i][j] = image[basis.pivots[j]];
      }
    }
  }
  return part;
}

}  // namespace

LinearRepresentation::Vector times(const LinearRepresentation::Vector& row,
                                   const LinearRepresentation::SparseMatrix& matrix) {
  LinearRepresentation::Vector result(row.size());
  for (std::size_t from = 0; from < row.size(); ++from) {
    if (row[from].is_zero()) continue;
    for (const auto& [to, entry] : matrix[from]) result[to] += entry == 1 ? row[from] : row[from] * entry;
  }
  return result;
}

LinearRepresentation transposed(const LinearRepresentation& representation) {
  const auto& [initial, matrices, final, initial_denominator, denominator, final_denominator] =
      representation;
  LinearRepresentation result{final, {}, initial, final_denominator, denominator, initial_denominator};
  for (const auto& matrix : matrices) {
    auto& turned = result.matrices.emplace_back(matrix.size());
    for (std::size_t from = 0; from < matrix.size(); ++from) {
      for (const auto& [to, entry] : matrix[from]) turned[to][from] = entry;
    }
  }
  return result;
}

LinearRepresentation minimized(const LinearRepresentation& representation, const Budget& budget) {
  return reachable_part(transposed(reachable_part(transposed(representation), budget)), budget);
}

}  // namespace morphic

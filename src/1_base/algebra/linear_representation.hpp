#pragma once

#include <map>

#include "algebra/polynomial.hpp"
#include "morphic/core/budget.hpp"

namespace morphic {

/// Gives the word a b ... z the value initial · M_a · M_b ··· M_z · final. Each entry is over a denominator.
struct LinearRepresentation {
  using Vector = std::vector<Integer>;
  using SparseMatrix = std::vector<std::map<std::size_t, Integer>>;

  Vector initial;
  std::vector<SparseMatrix> matrices;
  Vector final;
  Integer initial_denominator = 1;
  Integer denominator = 1;
  Integer final_denominator = 1;
};

LinearRepresentation::Vector times(const LinearRepresentation::Vector& row,
                                   const LinearRepresentation::SparseMatrix& matrix);

/// Gives each word the value of its mirror image.
LinearRepresentation transposed(const LinearRepresentation& representation);

/// One of least rank, with the same values (Schützenberger 1961). That of the zero function has rank 1.
LinearRepresentation minimized(const LinearRepresentation& representation, const Budget& budget);

}  // namespace morphic

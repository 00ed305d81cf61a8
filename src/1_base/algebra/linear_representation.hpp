// A linear representation of a rational series gives the word a b ... z the value initial · M_a · M_b ··· M_z
// · final. Each entry is over a denominator. Schützenberger's algorithm (1961) minimizes it.
#pragma once

#include <map>

#include "algebra/polynomial.hpp"
#include "morphic/core/budget.hpp"

namespace morphic {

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

/// The result gives each word the value of its mirror image.
LinearRepresentation transposed(const LinearRepresentation& representation);

/// The result has the same values and the least rank, which for the zero function is taken to be 1.
LinearRepresentation minimized(const LinearRepresentation& representation, const Budget& budget);

}  // namespace morphic

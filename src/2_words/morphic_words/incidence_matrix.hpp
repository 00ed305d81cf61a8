#pragma once

#include "algebra/algebraic_number.hpp"
#include "core/strong_components.hpp"
#include "morphic/word/morphic_word.hpp"

namespace morphic {

/// Row a counts the letters in the image of letters[a], over the letters that the start produces, itself
/// first.
struct Incidence {
  Matrix matrix;
  Word letters;

  explicit Incidence(const MorphicWord& word);
  /// Keeps the letters that `start` produces and that are `useful`.
  void restrict_to(std::uint32_t start, const std::vector<bool>& useful);
};

/// The non-zero entries of a square matrix.
Digraph support(const Matrix& matrix);
/// A row times a matrix, whose support is given.
std::vector<Integer> times(const std::vector<Integer>& row, const Matrix& matrix, const Digraph& graph);

Matrix submatrix(const Matrix& matrix, const std::vector<std::uint32_t>& kept);

/// A letter's images grow like rate^k k^(chain-1), where `chain` components of that rate lie on one path from
/// it.
struct Order {
  Algebraic rate;
  std::size_t chain = 0;
  friend auto operator<=>(const Order&, const Order&) = default;
};

/// The eigenvalues of a non-negative matrix, component by component.
struct Spectrum {
  Digraph graph;
  Components components;
  std::vector<Algebraic> own_rates;
  std::vector<Order> orders;
  Polynomial characteristic{1};

  explicit Spectrum(const Matrix& matrix);

  [[nodiscard]] const Order& start_order() const { return orders[components.of_vertex[0]]; }
  /// Whether the growing letters that recur in the images of the start, letter 0, all have one order.
  [[nodiscard]] bool grows_evenly() const;
};

/// The least common multiple, over the components, of the greatest common divisor of their cycle lengths.
Integer cyclicity(const Digraph& graph);

}  // namespace morphic

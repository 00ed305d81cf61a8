// The strongly connected components of a morphism's incidence matrix give its eigenvalues, and the order of
// growth of each letter (docs/methods.md, "Growth, frequencies and superlinear complexity").
#pragma once

#include "algebra/algebraic_number.hpp"
#include "core/strong_components.hpp"
#include "morphic/word/morphic_word.hpp"

namespace morphic {

/// Row a counts the letters in the image of letters[a]. These are the start, and then those that it produces.
struct Incidence {
  Matrix matrix;
  std::vector<std::uint32_t> letters;

  explicit Incidence(const MorphicWord& word);
  /// Keeps the letters that `start` produces and that are `useful`.
  void restrict_to(std::uint32_t start, const std::vector<bool>& useful);
};

/// The support has an edge for each non-zero entry of a square matrix.
Digraph support(const Matrix& matrix);
/// `graph` is the support of the matrix.
std::vector<Integer> times(const std::vector<Integer>& row, const Matrix& matrix, const Digraph& graph);

Matrix submatrix(const Matrix& matrix, const std::vector<std::uint32_t>& kept);

/// A letter's images grow like rate^k k^(chain-1) if a path from it meets `chain` components of that rate.
struct Order {
  Algebraic rate;
  std::size_t chain = 0;
  friend auto operator<=>(const Order&, const Order&) = default;
};

/// A Spectrum has the eigenvalues of a non-negative matrix, component by component.
struct Spectrum {
  Digraph graph;
  Components components;
  std::vector<Algebraic> own_rates;
  std::vector<Order> orders;
  Polynomial characteristic{1};

  explicit Spectrum(const Matrix& matrix);

  [[nodiscard]] const Order& start_order() const { return orders[components.of_vertex[0]]; }
  /// Returns the different orders of the growing letters that recur in the images of the start, letter 0, in
  /// increasing order.
  [[nodiscard]] std::vector<Order> recurring_orders() const;
  [[nodiscard]] bool grows_evenly() const { return recurring_orders().size() <= 1; }
};

/// The cyclicity is the lcm, over the components, of the gcd of their cycle lengths.
Integer cyclicity(const Digraph& graph);

}  // namespace morphic

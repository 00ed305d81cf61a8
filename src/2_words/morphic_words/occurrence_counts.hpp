// An OccurrenceCounter counts the factors of one length that start in some stretches of a grammar's text,
// however long. Factors that first occur side by side mostly have equal counts, and then share a cell.
#pragma once

#include <map>

#include "core/interval.hpp"
#include "finite_words/straight_line_grammar.hpp"
#include "morphic_words/perron_frequencies.hpp"

namespace morphic {

class OccurrenceCounter {
 public:
  /// `firsts` are the first occurrences of all the factors, in lexicographic order.
  OccurrenceCounter(const Grammar& text, const Integer& n, const std::vector<Integer>& firsts,
                    const Intervals& stretches, const Budget& budget);

  [[nodiscard]] std::size_t cell_of(const Integer& first) const;
  /// Each cell gets the sum, over the stretches, of its count there times the stretch's weight.
  Weights operator()(const Weights& weights) const;

 private:
  using Symbol = Grammar::Symbol;

  /// The factors of a stretch or a symbol lie within one of its parts, or first occur at its copies.
  struct Product {
    std::vector<Symbol> parts;
    Intervals copies;
  };
  class Builder;

  std::vector<Product> stretches_;
  std::map<Symbol, Product, std::greater<>> symbols_;
  std::vector<Integer> cell_starts_{0};
};

}  // namespace morphic

#include "morphic_words/occurrence_counts.hpp"

#include <algorithm>

#include "finite_words/lexicographic_order.hpp"

namespace morphic {

class OccurrenceCounter::Builder {
 public:
  Builder(const Grammar& text, const Integer& n, const std::vector<Integer>& firsts, const Budget& budget)
      : text_(&text), order_{&text, n}, firsts_(&firsts), budget_(&budget) {
    std::vector<Integer> positions = firsts;
    std::sort(positions.begin(), positions.end());
    for (const Integer& position : positions) append_interval(runs_, {position, position + 1});
  }

  /// The parts occur in the text from `position` on.
  Product product_of(const std::vector<Symbol>& parts, Integer position) {
    const Integer& n = order_.length;
    Integer end = position - n + 1;
    for (const Symbol part : parts) end += text_->length(part);
    Product product;
    Intervals crossing;
    for (const Symbol part : parts) {
      Integer from = position;
      if (!text_->parts(part).empty() && text_->length(part) > n) {
        product.parts.push_back(part);
        waiting.try_emplace(part, position);
        from += text_->length(part) - n + 1;
      }
      position += text_->length(part);
      append_interval(crossing, {std::move(from), std::min(position, end)});
    }
    for (auto [from, to] : crossing) {
      for (; from < to; from += product.copies.back().to - product.copies.back().from)
        product.copies.push_back(copy_of(from, to - from));
    }
    return product;
  }

  std::map<Symbol, Integer, std::greater<>> waiting;  ///< Each symbol has a position at which it occurs.

 private:
  /// The first occurrences of the factors from a position on, for as long as those are consecutive.
  [[nodiscard]] Interval copy_of(const Integer& position, const Integer& most) const {
    budget_->check("counting factors");
    const auto first = std::lower_bound(firsts_->begin(), firsts_->end(), position, order_);
    if (first == firsts_->end() || order_(position, *first))
      throw std::logic_error("a factor is missing from a certified list; please report this word");
    const auto run =
        std::upper_bound(runs_.begin(), runs_.end(), *first,
                         [](const Integer& value, const Interval& other) { return value < other.to; });
    const Integer overlap = order_.length - 1;
    return {*first, *first +
                        text_->common_prefix(position, *first, std::min(most, run->to - *first) + overlap) -
                        overlap};
  }

  const Grammar* text_;
  FactorOrder order_;
  const std::vector<Integer>* firsts_;
  const Budget* budget_;
  Intervals runs_;
};

OccurrenceCounter::OccurrenceCounter(const Grammar& text, const Integer& n,
                                     const std::vector<Integer>& firsts, const Intervals& stretches,
                                     const Budget& budget) {
  Builder builder(text, n, firsts, budget);
  const auto with_cells = [&](Product product) {
    for (const auto& [from, to] : product.copies) cell_starts_.insert(cell_starts_.end(), {from, to});
    return product;
  };
  for (const auto& [from, to] : stretches)
    stretches_.push_back(with_cells(builder.product_of(text.symbols_of(from, to - from + n - 1), from)));
  // A symbol's parts come after it, so they are added ahead of this loop.
  for (const auto& [symbol, position] : builder.waiting)
    symbols_[symbol] = with_cells(builder.product_of(text.parts(symbol), position));
  std::sort(cell_starts_.begin(), cell_starts_.end());
  cell_starts_.erase(std::unique(cell_starts_.begin(), cell_starts_.end()), cell_starts_.end());
}

std::size_t OccurrenceCounter::cell_of(const Integer& first) const {
  return static_cast<std::size_t>(std::upper_bound(cell_starts_.begin(), cell_starts_.end(), first) -
                                  cell_starts_.begin()) -
         1;
}

Weights OccurrenceCounter::operator()(const Weights& weights) const {
  Weights cells(cell_starts_.size());  // at first, the change from the cell before
  std::map<Symbol, Algebraic> uses;
  const auto spread = [&](const Product& product, const Algebraic& weight) {
    if (weight.is_zero()) return;
    for (const Symbol part : product.parts) uses[part] = uses[part] + weight;
    for (const auto& [from, to] : product.copies) {
      cells[cell_of(from)] = cells[cell_of(from)] + weight;
      cells[cell_of(to)] = cells[cell_of(to)] - weight;
    }
  };
  for (std::size_t i = 0; i < stretches_.size(); ++i) spread(stretches_[i], weights[i]);
  for (const auto& [symbol, product] : symbols_) spread(product, uses[symbol]);
  for (std::size_t cell = 1; cell < cells.size(); ++cell) cells[cell] = cells[cell] + cells[cell - 1];
  return cells;
}

}  // namespace morphic

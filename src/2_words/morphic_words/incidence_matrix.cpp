#include "morphic_words/incidence_matrix.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "core/format.hpp"
#include "morphic/core/error.hpp"
#include "morphisms/normal_form.hpp"

namespace morphic {

Incidence::Incidence(const MorphicWord& word) : letters(own_rules(word).images.size()) {
  constexpr std::size_t most_letters = 3000;
  if (letters.size() > most_letters)
    throw LimitError(fmt::format("the rules have {} letters, and exact algebra takes at most {}",
                                 letters.size(), most_letters));
  std::iota(letters.begin(), letters.end(), 0);
  matrix.assign(letters.size(), std::vector<Integer>(letters.size()));
  for (const std::uint32_t a : letters) {
    for (const std::uint32_t b : own_rules(word).images[a]) ++matrix[a][b];
  }
  restrict_to(own_rules(word).start, std::vector<bool>(letters.size(), true));
}

void Incidence::restrict_to(std::uint32_t start, const std::vector<bool>& useful) {
  const std::vector<bool> produced = reachable_from(support(matrix), {start});
  std::vector<std::uint32_t> kept{start};
  for (std::uint32_t a = 0; a < matrix.size(); ++a) {
    if (a != start && produced[a] && useful[a]) kept.push_back(a);
  }
  matrix = submatrix(matrix, kept);
  const auto all = std::exchange(letters, {});
  for (const std::uint32_t a : kept) letters.push_back(all[a]);
}

Digraph support(const Matrix& matrix) {
  Digraph graph(matrix.size());
  for (std::uint32_t a = 0; a < matrix.size(); ++a) {
    for (std::uint32_t b = 0; b < matrix.size(); ++b) {
      if (matrix[a][b] != 0) graph[a].push_back(b);
    }
  }
  return graph;
}

std::vector<Integer> times(const std::vector<Integer>& row, const Matrix& matrix, const Digraph& graph) {
  std::vector<Integer> result(row.size());
  for (std::uint32_t a = 0; a < row.size(); ++a) {
    for (const std::uint32_t b : graph[a]) result[b] += row[a] * matrix[a][b];
  }
  return result;
}

Matrix submatrix(const Matrix& matrix, const std::vector<std::uint32_t>& kept) {
  Matrix result;
  for (const std::uint32_t a : kept) {
    result.emplace_back();
    for (const std::uint32_t b : kept) result.back().push_back(matrix[a][b]);
  }
  return result;
}

Spectrum::Spectrum(const Matrix& matrix) : graph(support(matrix)), components(strong_components(graph)) {
  for (std::size_t component = 0; component < components.members.size(); ++component) {
    const Polynomial own = characteristic_polynomial(submatrix(matrix, components.members[component]));
    characteristic = multiply(characteristic, own);
    own_rates.push_back(Algebraic::largest_root(own));
    Order order;
    for (const std::uint32_t a : components.members[component]) {
      for (const std::uint32_t b : graph[a]) {
        if (components.of_vertex[b] != component) order = std::max(order, orders[components.of_vertex[b]]);
      }
    }
    if (own_rates.back() > order.rate) order = {own_rates.back(), 0};
    if (own_rates.back() == order.rate) ++order.chain;
    orders.push_back(std::move(order));
  }
}

std::vector<Order> Spectrum::recurring_orders() const {
  // Letters on a cycle recur, except those of a start cycle that does not multiply.
  const Algebraic one(Integer(1));
  std::vector<Order> recurring;
  for (std::size_t component = 0; component < orders.size(); ++component) {
    const bool passing = component == components.of_vertex[0] && own_rates[component] == one;
    if (components.cyclic[component] && orders[component] > Order{one, 1} && !passing)
      recurring.push_back(orders[component]);
  }
  std::sort(recurring.begin(), recurring.end());
  recurring.erase(std::unique(recurring.begin(), recurring.end()), recurring.end());
  return recurring;
}

Integer cyclicity(const Digraph& graph) {
  const Components components = strong_components(graph);
  Integer result = 1;
  std::vector<int> depth(graph.size(), -1);
  for (const auto& members : components.members) {
    int period = 0;
    std::vector<std::uint32_t> queue{members.front()};
    depth[members.front()] = 0;
    for (std::size_t i = 0; i < queue.size(); ++i) {
      for (const std::uint32_t next : graph[queue[i]]) {
        if (components.of_vertex[next] != components.of_vertex[queue[i]]) continue;
        if (depth[next] < 0) {
          depth[next] = depth[queue[i]] + 1;
          queue.push_back(next);
        }
        period = std::gcd(period, depth[queue[i]] + 1 - depth[next]);
      }
    }
    result = lcm(result, Integer(std::max(period, 1)));
  }
  return result;
}

}  // namespace morphic

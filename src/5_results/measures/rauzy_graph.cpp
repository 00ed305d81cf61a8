// The word is a walk through its Rauzy graph. New edges come in few stretches, however long the factors are.
#include "morphic/measure/rauzy.hpp"

#include <map>
#include <set>

#include "finite_words/lexicographic_order.hpp"
#include "measures/from_sample.hpp"
#include "measures/size_checks.hpp"

namespace morphic {
namespace {

/// The first positions of the vertices that are kept, and of the word's first one.
std::set<Integer> kept_vertices(const Sample& sample, const Integer& length, const Intervals& vertices,
                                bool is_reduced) {
  std::set<Integer> kept{0};
  for (const Side side : is_reduced ? std::vector{Side::left, Side::right} : std::vector<Side>()) {
    for (const SpecialFactor& factor : special_factors_of(sample, length, side).factors)
      kept.insert(factor.position);
  }
  for (const auto& [from, to] : is_reduced ? Intervals() : vertices) {
    for (Integer position = from; position < to; ++position) kept.insert(position);
  }
  return kept;
}

/// Each stretch of new edges, cut at the vertices that are kept or were seen before. Only a kept one is seen
/// again by a new edge, or left by one.
Intervals paths_between(const std::set<Integer>& kept, const Intervals& vertices, const Intervals& edges) {
  Intervals paths;
  auto unseen = vertices.begin();
  for (const auto& [start, end] : edges) {
    for (Integer from = start; from < end; from = paths.back().to) {
      Integer to = from + 1;
      while (unseen != vertices.end() && unseen->to <= to) ++unseen;
      if (unseen != vertices.end() && unseen->from <= to) {
        const auto next = kept.upper_bound(from);
        to = std::min({end, unseen->to, next == kept.end() ? end : *next});
      }
      paths.push_back({from, std::move(to)});
    }
  }
  return paths;
}

/// Leaves out the word's first factor if it is passed like any other.
void pass_through(std::size_t vertex, RauzyGraph& graph) {
  auto& edges = graph.edges;
  const auto in = std::ranges::find(edges, vertex, &RauzyEdge::to);
  const auto out = std::ranges::find(edges, vertex, &RauzyEdge::from);
  if (std::ranges::count(edges, vertex, &RauzyEdge::to) != 1 ||
      std::ranges::count(edges, vertex, &RauzyEdge::from) != 1 || in == out)
    return;
  in->to = out->to;
  in->length += out->length;
  edges.erase(out);
  graph.vertices.erase(graph.vertices.begin() + static_cast<std::ptrdiff_t>(vertex));
  for (RauzyEdge& edge : edges) {
    for (std::size_t* end : {&edge.from, &edge.to}) *end -= *end > vertex ? 1 : 0;
  }
}

}  // namespace

RauzyGraph rauzy_graph_of(const Sample& sample, const Integer& length, std::size_t most_vertices) {
  const Integer n = sample.sampled_length(length);
  const Text& text = sample.source->text();
  RauzyGraph graph{.status = sample.provenance.status(length + 1), .provenance = sample.provenance};
  if (n > sample.source->size()) return graph;
  const Intervals vertices = n == 0 ? Intervals{{0, 1}} : sample.factors->first_occurrences(n);
  const Intervals edges = n == sample.source->size() ? Intervals() : sample.factors->first_occurrences(n + 1);
  graph.is_reduced = total_length(vertices) > most_vertices;
  const auto require_few = [&](const Integer& size, std::string_view items) {
    require_short_list(size, fmt::format("{} in the Rauzy graph of order {}", items, format_count(length)),
                       "`complexity` counts the factors that branch");
  };
  if (graph.is_reduced) require_few(total_length(edges) - total_length(vertices), "more edges than vertices");
  if (!graph.is_reduced) require_few(total_length(edges), "edges");

  const std::set<Integer> kept = kept_vertices(sample, length, vertices, graph.is_reduced);
  const Intervals paths = paths_between(kept, vertices, edges);
  require_few(paths.size(), "edges");
  std::map<Integer, std::size_t, FactorOrder> numbers({&text, n});
  for (const Integer& position : kept) numbers[position];
  if (!paths.empty()) numbers[paths.back().to];  // a finite word may end at a new vertex
  for (auto& [position, number] : numbers) {
    number = graph.vertices.size();
    graph.vertices.push_back(position);
  }
  for (const auto& [from, to] : paths) {
    sample.budget.check("joining the Rauzy graph");
    graph.edges.push_back({numbers.at(from), numbers.at(to), text.at(from + n), to - from});
  }
  std::ranges::sort(graph.edges, {}, [](const RauzyEdge& edge) { return std::pair(edge.from, edge.letter); });
  if (graph.is_reduced) pass_through(numbers.at(0), graph);
  return graph;
}

RauzyGraph rauzy_graph(const Subject& subject, const Integer& length, std::size_t most_vertices,
                       const MeasureOptions& options) {
  require_length(length);
  return rauzy_graph_of(take_factors(subject, length + 1, options), length, most_vertices);
}

}  // namespace morphic

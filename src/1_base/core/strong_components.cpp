#include "core/strong_components.hpp"

#include <algorithm>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/strong_components.hpp>

namespace morphic {

Components strong_components(const Digraph& graph) {
  boost::adjacency_list<> copy(graph.size());
  for (std::size_t from = 0; from < graph.size(); ++from) {
    for (const std::uint32_t to : graph[from]) boost::add_edge(from, to, copy);
  }
  Components components;
  components.of_vertex.resize(graph.size());
  // Tarjan's algorithm numbers a component when it is complete, which is after all that it reaches.
  const std::size_t count = graph.empty() ? 0 : boost::strong_components(copy, components.of_vertex.data());
  components.members.resize(count);
  components.cyclic.resize(count);
  for (std::uint32_t from = 0; from < graph.size(); ++from) {
    const std::uint32_t component = components.of_vertex[from];
    components.members[component].push_back(from);
    if (std::ranges::any_of(graph[from],
                            [&](std::uint32_t to) { return components.of_vertex[to] == component; })) {
      components.cyclic[component] = true;
    }
  }
  return components;
}

std::vector<bool> reachable_from(const Digraph& graph, std::vector<std::uint32_t> sources) {
  std::vector<bool> seen(graph.size());
  for (const std::uint32_t source : sources) seen[source] = true;
  while (!sources.empty()) {
    const std::uint32_t from = sources.back();
    sources.pop_back();
    for (const std::uint32_t to : graph[from]) {
      if (!seen[to]) sources.push_back(to);
      seen[to] = true;
    }
  }
  return seen;
}

std::vector<std::uint32_t> on_cycles(const Digraph& graph, const std::vector<bool>& among) {
  const Components components = strong_components(graph);
  std::vector<std::uint32_t> vertices;
  for (std::uint32_t vertex = 0; vertex < graph.size(); ++vertex) {
    if (components.cyclic[components.of_vertex[vertex]] && (among.empty() || among[vertex]))
      vertices.push_back(vertex);
  }
  return vertices;
}

Digraph reversed(const Digraph& graph) {
  Digraph result(graph.size());
  for (std::uint32_t from = 0; from < graph.size(); ++from) {
    for (const std::uint32_t to : graph[from]) result[to].push_back(from);
  }
  return result;
}

}  // namespace morphic

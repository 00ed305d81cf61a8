// Tarjan's algorithm finds the strongly connected components of a digraph in linear time.
#pragma once

#include <cstdint>
#include <vector>

namespace morphic {

/// A digraph lists the successors of each vertex.
using Digraph = std::vector<std::vector<std::uint32_t>>;

/// Each component is listed after all those that it can reach.
struct Components {
  std::vector<std::vector<std::uint32_t>> members;
  std::vector<std::uint32_t> of_vertex;
  std::vector<bool> cyclic;  ///< Whether the component holds an edge.
};

Components strong_components(const Digraph& graph);

/// The sources count as reached.
std::vector<bool> reachable_from(const Digraph& graph, std::vector<std::uint32_t> sources);

/// Lists the vertices that lie on a cycle. If `among` is not empty, only those that it marks are listed.
std::vector<std::uint32_t> on_cycles(const Digraph& graph, const std::vector<bool>& among = {});

Digraph reversed(const Digraph& graph);

}  // namespace morphic

#pragma once

#include <cstdint>
#include <vector>

namespace morphic {

/// The successors of each vertex.
using Digraph = std::vector<std::vector<std::uint32_t>>;

/// Strongly connected components, each listed after all those that it can reach.
struct Components {
  std::vector<std::vector<std::uint32_t>> members;
  std::vector<std::uint32_t> of_vertex;
  std::vector<bool> cyclic;  ///< Whether the component holds an edge.
};

/// Linear time.
Components strong_components(const Digraph& graph);

/// The vertices that can be reached from `sources`, those included.
std::vector<bool> reachable_from(const Digraph& graph, std::vector<std::uint32_t> sources);

Digraph reversed(const Digraph& graph);

}  // namespace morphic

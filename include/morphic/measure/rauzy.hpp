// A Rauzy graph has a vertex for each factor of one length, and an edge for each that is one letter longer.
// The method is in docs/methods.md, "Further measures".
#pragma once

#include <vector>

#include "morphic/measure/subject.hpp"

namespace morphic {

/// An edge is a path between two vertices, given by their numbers, with no vertex in between.
struct RauzyEdge {
  std::size_t from = 0;
  std::size_t to = 0;
  Letter letter = 0;  ///< This is the first letter read along it.
  Integer length;     ///< It is 1 unless the graph is reduced.
};

struct RauzyGraph {
  std::vector<Integer> vertices;  ///< Each is a factor's first position, in lexicographic order.
  std::vector<RauzyEdge> edges;   ///< They are sorted by source, and then by letter.
  /// A reduced graph leaves out the vertices with one edge in and one out, but for one of a lone cycle.
  bool is_reduced = false;
  Status status = Status::observed;
  Provenance provenance;
};

/// The graph is reduced beyond `most_vertices` factors. Throws LimitError beyond a million edges.
RauzyGraph rauzy_graph(const Subject& subject, const Integer& length, std::size_t most_vertices = 100,
                       const MeasureOptions& options = {});

}  // namespace morphic

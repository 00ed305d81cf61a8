#pragma once

#include <vector>

#include "morphic/measure/subject.hpp"

namespace morphic {

/// A path from one vertex to another, by their numbers, with no vertex in between.
struct RauzyEdge {
  std::size_t from = 0;
  std::size_t to = 0;
  Letter letter = 0;  ///< The first that is read along it.
  Integer length;     ///< 1, unless the graph is reduced.
};

/// The factors of one length, with an edge for each factor that is one letter longer.
struct RauzyGraph {
  std::vector<Integer> vertices;  ///< Their first positions, in lexicographic order.
  std::vector<RauzyEdge> edges;   ///< By source, and then by letter.
  /// If so, the vertices with one edge in and one out are left out, but for one of a lone cycle.
  bool is_reduced = false;
  Status status = Status::observed;
  Provenance provenance;
};

/// Reduced if there are more than `most_vertices` factors. Throws LimitError beyond a million edges.
RauzyGraph rauzy_graph(const Subject& subject, const Integer& length, std::size_t most_vertices = 100,
                       const MeasureOptions& options = {});

}  // namespace morphic

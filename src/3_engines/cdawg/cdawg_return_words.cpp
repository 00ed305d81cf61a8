#include "cdawg/cdawg_return_words.hpp"

namespace morphic {

Tiling::Tiling(const Cdawg& graph)
    : graph_(&graph),
      memory_(graph.budget().reserve(graph.bytes(), "finding repetitions")),
      tiles_(graph.nodes().size()),
      lacks_(tiles_.size(), Cdawg::sink) {
  const auto& nodes = graph.nodes();
  for (NodeId id = 0; id < nodes.size(); ++id) {
    const Cdawg::Node& node = nodes[id];
    for (const Cdawg::Edge& edge : node.edges) tiles_[edge.target].push_back({graph.offset(id, edge), id});
    if (id != Cdawg::root) tiles_[id].push_back({node.length - nodes[node.link].length, node.link});
  }
  for (auto& tiles : tiles_) std::ranges::sort(tiles, {}, &Tile::offset);
}

std::optional<Integer> Tiling::find(NodeId wanted, NodeId within, const Integer& from,
                                    const Integer& to) const {
  struct Search {
    NodeId node;
    Integer origin;  ///< Where the node lies in the word being searched.
    Integer from;
    Integer to;
    bool is_over = false;  ///< All of the node has been searched in vain.
  };
  const auto& nodes = graph_->nodes();
  const Integer& length = nodes[wanted].length;
  std::vector<Search> pending{{within, 0, from, to}};
  while (!pending.empty()) {
    if (++steps_ % 1024 == 0) graph_->budget().check("finding repetitions");
    Search search = std::move(pending.back());
    pending.pop_back();
    if (search.is_over) lacks_[search.node] = wanted;
    if (lacks_[search.node] == wanted) continue;
    const Integer last = nodes[search.node].length - length;
    search.to = std::min(search.to, last);
    if (search.from > search.to) continue;
    if (search.node == wanted) return search.origin;
    if (search.from == 0 && search.to == last) pending.push_back({search.node, 0, 0, 0, true});
    const std::vector<Tile>& tiles = tiles_[search.node];
    auto tile = std::ranges::upper_bound(tiles, search.to, {}, &Tile::offset);
    while (search.from <= search.to) {  // the leftmost tile is pushed last, to be searched first
      --tile;
      if (nodes[tile->node].length >= length) {
        pending.push_back({tile->node, search.origin + tile->offset,
                           std::max(search.from, tile->offset) - tile->offset, search.to - tile->offset});
      }
      search.to = tile->offset - 1;
    }
  }
  return std::nullopt;
}

void Tiling::for_each_return(NodeId node, const Integer& farthest,
                             const std::function<void(const Integer&, const Integer&)>& visit) const {
  const auto& nodes = graph_->nodes();
  std::vector<std::pair<NodeId, Integer>> paths{{node, 0}};  // where a path ends, and how many letters it has
  while (!paths.empty()) {
    const auto [end, before] = std::move(paths.back());
    paths.pop_back();
    for (const Cdawg::Edge& edge : nodes[end].edges) {
      if (edge.letter == boundary) continue;
      const Cdawg::Node& target = nodes[edge.target];
      const Integer after = before + edge.length;
      const Integer start = target.length - after - nodes[node].length;
      if (const auto next = find(node, edge.target, start + before + 1, start + std::min(after, farthest))) {
        visit(target.position + start, *next - start);
      } else if (after < farthest) {
        paths.emplace_back(edge.target, after);
      }
    }
  }
}

}  // namespace morphic

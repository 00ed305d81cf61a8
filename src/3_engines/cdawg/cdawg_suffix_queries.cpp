// The CDAWG answers suffix-array queries. Each suffix is a path from the root to the sink, and with ordered
// edges the paths come in the order of the suffixes. The first path is the boundary alone, and has no rank.

#include <queue>

#include "cdawg/cdawg.hpp"
#include "core/format.hpp"

namespace morphic {
namespace {

using NodeId = Cdawg::NodeId;

class CdawgIndex final : public Index {
 public:
  explicit CdawgIndex(std::unique_ptr<Cdawg> graph) : graph_(std::move(graph)) {}

  [[nodiscard]] Engine engine() const override { return Engine::graph; }
  [[nodiscard]] Integer size() const override { return graph_->size(); }
  [[nodiscard]] std::vector<std::pair<std::string, std::uint64_t>> statistics() const override {
    std::uint64_t edges = 0;
    for (const auto& each : graph_->nodes()) edges += each.edges.size();
    return {{"nodes", graph_->nodes().size()}, {"edges", edges}, {"bytes", graph_->bytes()}};
  }

 private:
  using Path = Cdawg::Path;

  [[nodiscard]] const Cdawg::Node& node(NodeId id) const { return graph_->nodes()[id]; }

  /// Returns the length of the suffix of this rank, boundary included, and its LCP with the one before.
  [[nodiscard]] std::pair<Integer, Integer> descend(const Integer& rank) const {
    Integer rest = rank + 1;
    Integer parted = 0;
    Path path;
    while (path.end != Cdawg::sink) {
      auto edge = node(path.end).edges.begin();
      for (; rest >= node(edge->target).occurrences; ++edge) {
        rest -= node(edge->target).occurrences;
        parted = path.length;
      }
      path = {edge->target, path.length + edge->length};
    }
    return {path.length, parted};
  }

  [[nodiscard]] Integer position_of(const Integer& rank) const override {
    return size() + 1 - descend(rank).first;
  }
  [[nodiscard]] Integer lcp_at(const Integer& rank) const override { return descend(rank).second; }

  [[nodiscard]] Integer rank_of(const Integer& position) const override {
    Integer rank = -1;
    for (Path path; path.end != Cdawg::sink;) {
      const Integer next = position + path.length;
      const Letter letter = next == size() ? boundary : graph_->text().at(next);
      auto edge = node(path.end).edges.begin();
      for (; edge->letter != letter; ++edge) rank += node(edge->target).occurrences;
      path = {edge->target, path.length + edge->length};
    }
    return rank;
  }

  [[nodiscard]] Integer occurrence_count(std::span<const Letter> factor) const override {
    const auto path = graph_->find(factor);
    return path ? node(path->end).occurrences : 0;
  }

  [[nodiscard]] std::vector<Integer> first_occurrences(std::span<const Letter> factor,
                                                       std::size_t limit) const override {
    using Entry = std::pair<Integer, Path>;
    const auto later = [](const Entry& a, const Entry& b) { return a.first > b.first; };
    std::priority_queue<Entry, std::vector<Entry>, decltype(later)> queue(later);
    if (const auto path = graph_->find(factor)) queue.emplace(graph_->first_position(*path), *path);
    Budget::Reservation working = graph_->budget().reserve(0, "the list of positions");
    std::vector<Integer> found;
    while (!queue.empty() && found.size() < limit) {
      const auto [position, path] = queue.top();
      queue.pop();
      if (path.end == Cdawg::sink) {
        found.push_back(position);
        graph_->budget().check("locating the factor");
        working.resize((queue.size() + found.size()) * 2 * (sizeof(Entry) + heap_bytes(path.length)));
      }
      for (const Cdawg::Edge& edge : node(path.end).edges) {
        const Path longer{edge.target, path.length + edge.length};
        queue.emplace(graph_->first_position(longer), longer);
      }
    }
    return found;
  }

  std::unique_ptr<Cdawg> graph_;
};

}  // namespace

std::unique_ptr<Index> index_on(std::unique_ptr<Cdawg> graph) {
  return std::make_unique<CdawgIndex>(std::move(graph));
}

}  // namespace morphic

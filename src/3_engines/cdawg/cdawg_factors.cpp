// The factors of one length are read off the CDAWG. A factor is a path from the root, and has the occurrences
// and the return words of the node that its last edge leads to.
#include <map>

#include "cdawg/cdawg_return_words.hpp"
#include "maximal_repeats/factor_source.hpp"

namespace morphic {
namespace {

class CdawgFactors final : public FactorSource {
 public:
  explicit CdawgFactors(const Cdawg& graph) : graph_(&graph) {}

  /// A suffix leaves all earlier ones at a node, by an edge that none of them took.
  Intervals first_occurrences(const Integer& n) override {
    Intervals found{{0, 1}};
    const Integer end = graph_->size() - n + 1;
    for_each_edge([&](const Entry& entry) {
      const Integer start = node(entry.edge->target).position + entry.offset;
      if (start == entry.source->position || entry.edge->letter == boundary) return;
      const Integer dropped = std::max<Integer>(entry.source->length - n + 1, 0);
      if (dropped < entry.words) found.push_back({start + dropped, std::min(start + entry.words, end)});
    });
    std::ranges::sort(found, {}, &Interval::from);
    Intervals joined;
    for (Interval& interval : found) append_interval(joined, std::move(interval));
    return joined;
  }

  void for_each_factor(const Integer& n, const std::function<void(const Occurrences&)>& visit) override {
    for (std::vector<Cdawg::Path> pending(1); !pending.empty();) {
      const Cdawg::Path path = std::move(pending.back());
      pending.pop_back();
      if (graph_->first_position(path) + n > graph_->size()) continue;
      if (path.length >= n) {
        visit(occurrences_of(path));
        continue;
      }
      const auto& edges = node(path.end).edges;
      for (std::size_t i = edges.size(); i-- > 0;)
        pending.push_back({edges[i].target, path.length + edges[i].length});
    }
  }

  std::optional<Occurrences> find(std::span<const Letter> factor) override {
    const auto path = graph_->find(factor);
    return path ? std::optional(occurrences_of(*path)) : std::nullopt;
  }

  Integer recurrence(const Integer& n) override {
    Integer window = first_occurrences(n).back().to - 1 + n;
    for_each_edge([&](const Entry& entry) {
      // Of the factors that end on this edge, the one that starts first is last seen soonest.
      const Integer dropped = std::max<Integer>(entry.source->length - n + 1, 0);
      const Id target = entry.edge->target;
      const Integer longest =
          entry.source->length - dropped + entry.edge->length - (target == Cdawg::sink ? 1 : 0);
      if (dropped >= entry.words || longest < n) return;
      window = std::max(window, graph_->size() - (last_position(target) + entry.offset + dropped));
      for (const auto& [from, to] : returns_of(target)) window = std::max(window, to - from + n - 1);
    });
    return window;
  }

 private:
  using Id = Cdawg::NodeId;

  /// The words of a source enter the target by an edge. `words` counts them.
  struct Entry {
    const Cdawg::Node* source;
    const Cdawg::Edge* edge;
    Integer words;
    Integer offset;
  };

  [[nodiscard]] const Cdawg::Node& node(Id id) const { return graph_->nodes()[id]; }

  template <class Visit>
  void for_each_edge(const Visit& visit) const {
    graph_->budget().check("reading the word graph");
    for (Id id = 0; id < graph_->nodes().size(); ++id) {
      const Cdawg::Node& source = node(id);
      const Integer words = id == Cdawg::root ? 1 : source.length - node(source.link).length;
      for (const Cdawg::Edge& edge : source.edges)
        visit(Entry{&source, &edge, words, graph_->offset(id, edge)});
    }
  }

  Occurrences occurrences_of(const Cdawg::Path& path) {
    const Integer offset = node(path.end).length - path.length;
    const auto returns = [this, offset, end = path.end] {
      Intervals shifted;
      for (const auto& [from, to] : returns_of(end)) shifted.push_back({from + offset, to + offset});
      return shifted;
    };
    return {node(path.end).position + offset, last_position(path.end) + offset, node(path.end).occurrences,
            returns};
  }

  const Integer& last_position(Id id) {
    if (last_.empty()) {
      last_.resize(graph_->nodes().size());
      for (const Id source : graph_->longest_first()) {
        for (const Cdawg::Edge& edge : node(source).edges)
          last_[source] = std::max(last_[source], last_[edge.target] + graph_->offset(source, edge));
      }
    }
    return last_[id];
  }

  const Intervals& returns_of(Id id) {
    if (const auto known = returns_.find(id); known != returns_.end()) return known->second;
    if (!tiling_) tiling_.emplace(*graph_);
    Intervals found;
    tiling_->for_each_return(id, graph_->size(), [&](const Integer& position, const Integer& distance) {
      found.push_back({position, position + distance});
    });
    std::ranges::sort(found, {}, &Interval::from);
    return returns_[id] = std::move(found);
  }

  const Cdawg* graph_;
  std::optional<Tiling> tiling_;
  std::vector<Integer> last_;
  std::map<Id, Intervals> returns_;
};

}  // namespace

std::unique_ptr<FactorSource> factors_in(const Cdawg& graph) { return std::make_unique<CdawgFactors>(graph); }

}  // namespace morphic

// The compact directed acyclic word graph (CDAWG) of a text followed by the boundary is its suffix tree with
// equal subtrees merged. Apart from the sink, which is the whole text, its nodes are the maximal repeats. It
// is built on-line (Inenaga et al. 2005). See docs/methods.md, "The two engines".
#pragma once

#include <optional>

#include "maximal_repeats/repeat_source.hpp"

namespace morphic {

class Cdawg final : public RepeatSource {
 public:
  using NodeId = std::uint32_t;
  static constexpr NodeId root = 0;
  static constexpr NodeId sink = 1;

  struct Edge {
    Integer start;  ///< The label is the factor of this length at this position.
    Integer length;
    NodeId target;
    Letter letter;  ///< The label begins with this letter.
  };

  /// A node stands for the suffixes of its longest word that are longer than its link's.
  struct Node {
    Integer length;
    NodeId link = root;
    std::vector<Edge> edges{};  ///< They are sorted by letter, with the boundary first.
    Integer position = 0;       ///< The longest word first occurs here.
    Integer occurrences = 0;
  };

  /// A path starts at the root, and its length counts letters.
  struct Path {
    NodeId end = root;
    Integer length = 0;
  };

  /// Builds on-line, needing only at() and common_prefix() of the text. Once `work_limit` steps are spent it
  /// stops reading, and is then the graph of the prefix read so far: see size().
  Cdawg(TextPtr text, const Budget& budget, std::uint64_t work_limit = UINT64_MAX);

  [[nodiscard]] Engine engine() const override { return Engine::graph; }
  [[nodiscard]] const Text& text() const override { return *text_; }
  [[nodiscard]] Integer size() const override { return size_; }
  void for_each_repeat(const std::function<void(const Repeat&)>& visit) const override;
  void for_each_repetition(const Integer& max_period, const Fraction& min_exponent,
                           const std::function<void(const PeriodicFactor&)>& visit) const override;

  [[nodiscard]] const std::vector<Node>& nodes() const { return nodes_; }
  [[nodiscard]] const std::vector<NodeId>& longest_first() const { return longest_first_; }
  /// The result is null if the node has no edge with this letter.
  [[nodiscard]] const Edge* find_edge(NodeId node, Letter letter) const;
  /// The shortest path that spells the factor and perhaps more.
  [[nodiscard]] std::optional<Path> find(std::span<const Letter> factor) const;
  [[nodiscard]] Integer first_position(const Path& path) const {
    return nodes_[path.end].position + nodes_[path.end].length - path.length;
  }
  /// Where the longest word of `source`, followed by the label, starts within the longest word of the target.
  [[nodiscard]] Integer offset(NodeId source, const Edge& edge) const {
    return nodes_[edge.target].length - edge.length - nodes_[source].length;
  }
  [[nodiscard]] std::uint64_t work() const { return work_; }
  [[nodiscard]] std::uint64_t bytes() const { return bytes_; }
  [[nodiscard]] const Budget& budget() const { return budget_; }

 private:
  class Builder;

  void count_paths();

  TextPtr text_;
  Integer size_;
  Budget budget_;
  Budget::Reservation reservation_;
  std::uint64_t bytes_ = 0;
  std::uint64_t work_ = 0;
  std::vector<Node> nodes_;
  std::vector<NodeId> longest_first_;
};

/// The index answers a query by counting paths, in time proportional to the depth of the graph.
std::unique_ptr<Index> index_on(std::unique_ptr<Cdawg> graph);

}  // namespace morphic

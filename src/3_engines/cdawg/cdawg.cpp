// The construction is that of Inenaga, Hoshino, Shinohara, Takeda, Arikawa, Mauri and Pavesi (2005), except
// that inside an edge the active point jumps by a common-prefix query instead of reading letter by letter.

#include "cdawg/cdawg.hpp"

#include <numeric>
#include <utility>

#include "core/format.hpp"

namespace morphic {

class Cdawg::Builder {
 public:
  explicit Builder(Cdawg& graph) : graph_(&graph), nodes_(&graph.nodes_) {
    add_node({0, bottom});
    add_node({0, root});
  }

  /// Returns false if it gave up, leaving a smaller size to try again with. One letter after a long periodic
  /// stretch can cost a node for each period, so stopping between letters does not always keep to the limit.
  bool run(std::uint64_t work_limit) {
    Integer& size = graph_->size_;
    hard_limit_ = saturate(Integer(work_limit) * 2 + 100 * msb(size + 1));
    while (position_ <= size) {
      if (spend() > work_limit) size = position_;
      const Integer before = position_;
      if (inside_edge() && slide()) continue;
      const Letter letter = letter_at(position_);
      if (!branch(letter)) {
        size = std::min(position_ / 2, before + work_limit / 2);
        return false;
      }
      first_letter_ = letter;
      ++position_;
      settle();
    }
    (*nodes_)[sink].length = position_;
    for (Node& node : *nodes_) {
      for (Edge& edge : node.edges) {
        if (edge.target == sink) edge.length = position_ - edge.start;
      }
    }
    return true;
  }

 private:
  /// The root's suffix link, from which every letter leads back to the root.
  static constexpr NodeId bottom = UINT32_MAX;

  /// A step of branching found the active point inside this edge.
  struct Step {
    NodeId node;
    Letter letter;
    Integer from;
  };

  std::uint64_t spend() {
    if (++graph_->work_ % 128 == 1) {
      graph_->budget_.check("building the word graph");
      graph_->reservation_.resize(graph_->bytes_);
    }
    return graph_->work_;
  }

  [[nodiscard]] Letter letter_at(const Integer& position) const {
    return position == graph_->size_ ? boundary : graph_->text_->at(position);
  }

  [[nodiscard]] bool inside_edge() const { return from_ < position_; }

  /// The edge on which the letters from from_ on leave the active node.
  Edge& active_edge() {
    if (!first_letter_) first_letter_ = letter_at(from_);
    return *std::ranges::find((*nodes_)[node_].edges, *first_letter_, &Edge::letter);
  }

  NodeId add_node(Node node) {
    // Vectors hold up to twice their size, and count_paths() adds two numbers as large as the length.
    graph_->bytes_ += 2 * sizeof(Node) + 3 * heap_bytes(node.length) + node.edges.size() * edge_bytes();
    nodes_->push_back(std::move(node));
    return static_cast<NodeId>(nodes_->size() - 1);
  }

  [[nodiscard]] std::uint64_t edge_bytes() const { return sizeof(Edge) * 3 / 2 + 2 * heap_bytes(position_); }

  /// Follows the active edge as long as the text does, and tells whether that reached its end.
  bool slide() {
    const Edge& edge = active_edge();
    const Integer depth = position_ - from_;
    Integer room = graph_->size_ - position_;
    if (edge.target != sink) room = std::min(room, edge.length - depth);
    position_ += graph_->text_->common_prefix(edge.start + depth, position_, room);
    if (edge.target == sink || position_ - from_ < edge.length) return false;
    settle();
    return true;
  }

  /// Drops letters from the front of the active word until it leaves its node's class; it ends at `end`.
  void follow_link(const Integer& end) {
    node_ = (*nodes_)[node_].link;
    while (from_ < end) {
      spend();
      if (node_ == bottom) {
        node_ = root;
        ++from_;
      } else {
        const Edge& edge = active_edge();
        if (edge.target == sink || edge.length > end - from_) return;
        node_ = edge.target;
        from_ += edge.length;
      }
      first_letter_.reset();
    }
  }

  /// Gives the letter to every suffix that lacks it. Inside an edge, the letter is known to differ from the
  /// edge's. The result is false at the hard limit.
  bool branch(Letter letter) {
    // All the suffixes that end inside an edge go on with the same letter.
    const Letter expected = inside_edge() ? letter_at(active_edge().start + (position_ - from_)) : boundary;
    last_branched_ = bottom;
    steps_.clear();
    splits_.clear();
    for (NodeId last_target = bottom; node_ != bottom; follow_link(position_)) {
      if (spend() > hard_limit_) return false;
      if (!inside_edge()) {
        if (graph_->find_edge(node_, letter) != nullptr) break;
        add_leaf(node_, letter);
      } else if (Edge& edge = active_edge(); edge.target == last_target) {
        steps_.push_back({node_, edge.letter, from_});
        edge.length = position_ - from_;
        edge.target = last_branched_;
      } else {
        if (!skip_periods(expected, letter)) return false;
        splits_.push_back(steps_.size());
        steps_.push_back({node_, active_edge().letter, from_});
        last_target = active_edge().target;
        add_leaf(split(expected), letter);
      }
    }
    if (last_branched_ != bottom) (*nodes_)[last_branched_].link = node_;
    return true;
  }

  void add_leaf(NodeId node, Letter letter) {
    (*nodes_)[node].edges.push_back({position_, 0, sink, letter});
    graph_->bytes_ += edge_bytes();
    if (last_branched_ != bottom) (*nodes_)[last_branched_].link = node;
    last_branched_ = node;
  }

  /// If the active edge was split a few splits ago, the active word is periodic, and each further period
  /// splits and redirects the same edges. This makes only the splits, and redirects in the last of the
  /// periods that it passes. The result is false at the hard limit.
  bool skip_periods(Letter expected, Letter letter) {
    const auto recent = std::span(splits_).last(std::min<std::size_t>(splits_.size(), 8));
    const auto same = std::ranges::find_if(recent, [&](std::size_t step) {
      return steps_[step].node == node_ && steps_[step].letter == active_edge().letter;
    });
    if (same == recent.end()) return true;
    const Integer period = from_ - steps_[*same].from;
    const Integer skipped = ((position_ - from_) / period - 2) * period;
    if (skipped <= 0) return true;
    const auto go_to = [&](const Step& step, const Integer& later) {
      node_ = step.node;
      first_letter_ = step.letter;
      from_ = step.from + later;
    };
    for (Integer later = period; later <= skipped; later += period) {
      for (auto first = same; first != recent.end(); ++first) {
        if (spend() > hard_limit_) return false;
        go_to(steps_[*first], later);
        add_leaf(split(expected), letter);
        const std::size_t end = first + 1 == recent.end() ? steps_.size() : first[1];
        for (std::size_t step = *first + 1; later == skipped && step < end; ++step) {
          go_to(steps_[step], later);
          active_edge().length = position_ - from_;
          active_edge().target = last_branched_;
        }
      }
    }
    go_to(steps_[*same], skipped + period);
    steps_.clear();
    splits_.clear();
    return true;
  }

  NodeId split(Letter next) {
    Edge& edge = active_edge();
    const Integer depth = position_ - from_;
    Edge lower{edge.start + depth, edge.length - depth, edge.target, next};
    edge.length = depth;
    edge.target = static_cast<NodeId>(nodes_->size());
    return add_node({(*nodes_)[node_].length + depth, root, {std::move(lower)}});
  }

  /// If the active word has reached the end of its edge, moves to the node there. A node that also holds
  /// longer words is separated in two first, since those have not occurred here.
  void settle() {
    NodeId arrived = root;
    if (node_ != bottom) {
      const Edge& edge = active_edge();
      if (edge.target == sink || edge.length > position_ - from_) return;
      arrived = edge.target;
      if (Integer length = (*nodes_)[node_].length + edge.length; length < (*nodes_)[arrived].length) {
        arrived = separate(arrived, std::move(length));
      }
    }
    node_ = arrived;
    from_ = position_;
    first_letter_.reset();
  }

  NodeId separate(NodeId original, Integer length) {
    const NodeId copy = add_node({std::move(length), (*nodes_)[original].link, (*nodes_)[original].edges});
    (*nodes_)[original].link = copy;
    const Integer last = position_ - 1;
    while (node_ != bottom) {
      Edge& edge = active_edge();
      if (edge.target != original || edge.length != position_ - from_) break;
      edge.target = copy;
      follow_link(last);
    }
    return copy;
  }

  Cdawg* graph_;
  std::vector<Node>* nodes_;
  std::uint64_t hard_limit_ = UINT64_MAX;
  Integer position_ = 0;  ///< This many letters have been read.
  // The active point is the longest repeated suffix: a node, then the letters from from_ up to position_.
  NodeId node_ = root;
  Integer from_ = 0;
  std::optional<Letter> first_letter_;  ///< This caches the letter at from_.
  // These belong to the letter that is being given to the suffixes.
  NodeId last_branched_ = bottom;
  std::vector<Step> steps_;
  std::vector<std::size_t> splits_;  ///< These steps split their edge, and the others redirected it.
};

Cdawg::Cdawg(TextPtr text, const Budget& budget, std::uint64_t work_limit)
    : text_(std::move(text)),
      size_(text_->size()),
      budget_(budget),
      reservation_(budget.reserve(0, fmt::format("the word graph of {} letters", format_count(size_)))) {
  while (!Builder(*this).run(work_limit)) {
    nodes_.clear();
    bytes_ = work_ = 0;
  }
  reservation_.resize(bytes_);
  count_paths();
}

const Cdawg::Edge* Cdawg::find_edge(NodeId node, Letter letter) const {
  const auto found = std::ranges::find(nodes_[node].edges, letter, &Edge::letter);
  return found == nodes_[node].edges.end() ? nullptr : &*found;
}

std::optional<Cdawg::Path> Cdawg::find(std::span<const Letter> factor) const {
  Path path;
  while (path.length < factor.size()) {
    const Edge* edge = find_edge(path.end, factor[saturate(path.length)]);
    if (edge == nullptr) return std::nullopt;
    path = {edge->target, path.length + edge->length};
  }
  const Integer start = first_position(path);
  if (start + factor.size() > size_ || !std::ranges::equal(text_->letters(start, factor.size()), factor))
    return std::nullopt;
  return path;
}

void Cdawg::count_paths() {
  longest_first_.resize(nodes_.size());
  std::iota(longest_first_.begin(), longest_first_.end(), 0);
  std::ranges::sort(longest_first_, [&](NodeId a, NodeId b) { return nodes_[a].length > nodes_[b].length; });
  nodes_[sink].occurrences = 1;
  for (const NodeId id : longest_first_) {
    Node& node = nodes_[id];
    std::ranges::sort(node.edges, {}, [](const Edge& edge) { return static_cast<Letter>(edge.letter + 1); });
    for (const Edge& edge : node.edges) {
      const Integer position = nodes_[edge.target].position + offset(id, edge);
      if (node.occurrences == 0 || position < node.position) node.position = position;
      node.occurrences += nodes_[edge.target].occurrences;
    }
  }
}

void Cdawg::for_each_repeat(const std::function<void(const Repeat&)>& visit) const {
  const auto working = budget_.reserve(nodes_.size() * 64, "collecting maximal repeats");
  std::vector<Word> before(nodes_.size());  // the letters that precede each node's longest word
  before[sink] = {boundary};
  std::vector<Extension> extensions;
  for (const NodeId id : longest_first_) {
    if (id == sink) continue;
    if (id % 256 == 0) budget_.check("collecting maximal repeats");
    extensions.clear();
    for (const Edge& edge : nodes_[id].edges) {
      if (const Integer inside = offset(id, edge); inside > 0) {
        extensions.push_back({text_->at(nodes_[edge.target].position + inside - 1), edge.letter});
      } else {
        for (const Letter left : before[edge.target]) extensions.push_back({left, edge.letter});
      }
    }
    for (const Extension& extension : extensions) {
      if (std::ranges::find(before[id], extension.left) == before[id].end())
        before[id].push_back(extension.left);
    }
    visit(Repeat{nodes_[id].length, nodes_[id].position, extensions});
  }
}

}  // namespace morphic

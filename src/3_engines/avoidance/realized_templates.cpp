#include "avoidance/realized_templates.hpp"

#include <algorithm>
#include <numeric>
#include <queue>

#include "avoidance/power_scan.hpp"
#include "core/format.hpp"

namespace morphic::avoidance {
namespace {

/// A vertex is a template that the start leads to, with its level modulo the power of the morphism. The word
/// itself lies at the levels 0, and the start is the vertex 0.
struct RealizedGraph {
  std::vector<std::pair<std::uint32_t, std::size_t>> vertices;
  Digraph children;
  std::vector<std::vector<TemplateEdge>> edges;  ///< They match the children.
  std::vector<bool> leads_to_power;
  std::vector<bool> leads_to_cycle;  ///< Only the cycles count that lead to a power.

  RealizedGraph(const TemplateGraph& graph, std::size_t power) {
    Digraph outgoing(graph.end_letters.size());
    for (std::uint32_t edge = 0; edge < graph.edges.size(); ++edge)
      outgoing[graph.edges[edge].parent].push_back(edge);
    Numbering numbering;
    std::vector<std::uint32_t> targets;
    const auto vertex_of = [&](std::uint32_t own, std::size_t level) {
      const auto [vertex, is_new] = numbering.insert(own * power + level);
      if (is_new) vertices.emplace_back(own, level);
      if (is_new && own < graph.targets) targets.push_back(vertex);
      return vertex;
    };
    for (vertex_of(graph.start.value(), 0); children.size() < vertices.size();) {
      const auto [own, level] = vertices[children.size()];
      children.emplace_back();
      edges.emplace_back();
      for (const std::uint32_t index : outgoing[own]) {
        const TemplateEdge& edge = graph.edges[index];
        if (edge.child < graph.targets && level != 0) continue;
        children.back().push_back(vertex_of(edge.child, (level + 1) % power));
        edges.back().push_back(edge);
      }
    }
    const Digraph parents = reversed(children);
    leads_to_power = reachable_from(parents, targets);
    const Components components = strong_components(children);
    std::vector<std::uint32_t> on_cycles;
    for (std::uint32_t vertex = 0; vertex < vertices.size(); ++vertex) {
      if (leads_to_power[vertex] && components.cyclic[components.of_vertex[vertex]])
        on_cycles.push_back(vertex);
    }
    leads_to_cycle = reachable_from(parents, on_cycles);
  }
};

Integer length_of(const IntegerVector& counts) {
  return std::accumulate(counts.begin(), counts.end(), Integer());
}

/// A row of cut points has the Parikh vectors of what lies before its last point, and from its first to its
/// last.
struct PointRow {
  Integer last;
  std::uint32_t vertex;
  IntegerVector before;
  IntegerVector span;

  friend bool operator<(const PointRow& a, const PointRow& b) { return a.last > b.last; }
};

/// Rows with one vertex and one span have the same descendants, so only the first of them is followed.
class Descent {
 public:
  Descent(const CutPoints& points, const TemplateGraph& graph, std::size_t blocks, std::uint64_t least_period)
      : points_(&points),
        graph_(&graph),
        realized_(graph, points.power),
        grows_(growing_nodes(points.rules)),
        blocks_(blocks),
        least_period_(least_period) {}

  std::optional<RealizedPowers> run(bool wants_first, std::uint64_t most_steps, const Budget& budget) {
    const std::size_t letters = points_->rules.size();
    Budget::Reservation memory = budget.reserve(0, "the realized templates");
    std::set<std::pair<std::uint32_t, IntegerVector>> seen;
    rows_.push({0, 0, IntegerVector(letters), IntegerVector(letters)});
    for (std::uint64_t steps = 0, turn = 0; !rows_.empty(); ++turn) {
      const PointRow row = rows_.top();
      rows_.pop();
      // No descendant of a row ends before the row's own last point.
      if (found_.are_infinitely_many &&
          (!wants_first || (found_.first && found_.first->position + found_.first->length < row.last)))
        break;
      if (!seen.emplace(row.vertex, row.span).second) continue;
      found_.are_infinitely_many = found_.are_infinitely_many || grows_for_ever(row);
      add_children(row);
      steps +=
          (10 + letters * (1 + row.last.backend().size() / 4)) * (realized_.edges[row.vertex].size() + 1);
      if (steps > most_steps) return std::nullopt;
      if (turn % 256 != 0) continue;
      budget.check("following the templates down to the powers");
      memory.resize((seen.size() + 2 * rows_.size()) *
                    (100 + letters * (sizeof(Integer) + heap_bytes(row.last))));
    }
    return found_;
  }

 private:
  /// A growing letter lies wholly between the row's ends, and the row has powers below it at ever lower
  /// levels.
  [[nodiscard]] bool grows_for_ever(const PointRow& row) const {
    const std::uint32_t first = graph_->end_letters[realized_.vertices[row.vertex].first].first;
    for (std::uint32_t letter = 0; realized_.leads_to_cycle[row.vertex] && letter < grows_.size(); ++letter) {
      if (grows_[letter] && row.span[letter] > (letter == first ? 1 : 0)) return true;
    }
    return false;
  }

  [[nodiscard]] IntegerVector image_of(const IntegerVector& counts) const {
    IntegerVector image(counts.size());
    for (std::size_t letter = 0; letter < counts.size(); ++letter) {
      for (const std::uint32_t child : points_->rules[letter]) image[child] += counts[letter];
    }
    return image;
  }

  void add_children(const PointRow& row) {
    const auto [first, last] = graph_->end_letters[realized_.vertices[row.vertex].first];
    const PointRow image{0, 0, image_of(row.before), image_of(row.span)};
    for (std::size_t i = 0; i < realized_.edges[row.vertex].size(); ++i) {
      const TemplateEdge& edge = realized_.edges[row.vertex][i];
      if (edge.child < graph_->targets) record(row, edge);
      if (edge.child < graph_->targets || !realized_.leads_to_power[realized_.children[row.vertex][i]])
        continue;
      PointRow child = image;
      child.vertex = realized_.children[row.vertex][i];
      for (const std::uint32_t letter : std::span(points_->rules[first]).first(edge.first_offset))
        --child.span[letter];
      for (const std::uint32_t letter : std::span(points_->rules[last]).first(edge.last_offset)) {
        ++child.span[letter];
        ++child.before[letter];
      }
      child.last = length_of(child.before);
      if (length_of(child.span) >= 0) rows_.push(std::move(child));
    }
  }

  void record(const PointRow& row, const TemplateEdge& edge) {
    const auto coded = [&](const IntegerVector& counts) {
      return std::inner_product(counts.begin(), counts.end(), points_->coded_lengths.begin(),
                                Integer(edge.last_offset + points_->overhang));
    };
    const Integer length = coded(row.span) - edge.first_offset;
    const PowerOccurrence power{coded(row.before) - length, length / blocks_, length};
    if (power.period < least_period_) return;
    found_.periods.insert(power.period);
    if (!found_.first || ends_sooner(power, *found_.first)) found_.first = power;
  }

  const CutPoints* points_;
  const TemplateGraph* graph_;
  RealizedGraph realized_;
  std::vector<bool> grows_;
  std::size_t blocks_;
  std::uint64_t least_period_;
  std::priority_queue<PointRow> rows_;
  RealizedPowers found_;
};

}  // namespace

std::optional<RealizedPowers> realized_powers(const CutPoints& points, const TemplateGraph& graph,
                                              std::size_t blocks, std::uint64_t least_period,
                                              bool wants_first, std::uint64_t most_steps,
                                              const Budget& budget) {
  if (!graph.start) return RealizedPowers();
  const Budget::Reservation memory =
      budget.reserve(32 * (graph.edges.size() + graph.end_letters.size()), "the realized templates");
  return Descent(points, graph, blocks, least_period).run(wants_first, most_steps, budget);
}

}  // namespace morphic::avoidance

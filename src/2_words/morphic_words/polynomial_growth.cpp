// Under polynomial growth each cycle of nodes is simple, so the k-th image of a node on one holds a nest of
// lower images along that cycle, and every length involved is a polynomial in k on each residue class. A
// binary search over k then finds the innermost image of the nest that still holds the letters wanted.

#include "morphic_words/polynomial_growth.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "core/format.hpp"
#include "morphic/core/error.hpp"

namespace morphic {
namespace {

using Node = NormalForm::Node;

/// `room` never decreases. It is not negative at `high`, and the result is the least such level.
/// Halving takes turns with the secant method, which doubles the number of right digits of a root.
Integer least_level(const std::function<Integer(const Integer&)>& room, Integer high) {
  Integer low = 0;
  std::pair<Integer, Integer> before{low, room(low)};
  if (before.second >= 0) return low;
  std::pair<Integer, Integer> last{high - 1, room(high - 1)};
  if (last.second < 0) return high;
  --high;
  const auto probe = [&](const Integer& level) {
    const Integer inside = std::clamp<Integer>(level, low + 1, high - 1);
    Integer value = room(inside);
    (value < 0 ? low : high) = inside;
    return std::pair(inside, value);
  };
  while (high - low > 1) {
    const std::size_t gap = msb(high) - msb(low + 1);
    auto halved = probe(gap > 1 ? high >> (gap / 2) : (low + high) / 2);
    if (high - low == 1) break;
    if (gap > 1 || last.second == before.second) {
      before = std::exchange(last, std::move(halved));
      continue;
    }
    const Integer guess =
        last.first - last.second * (last.first - before.first) / (last.second - before.second);
    before = std::exchange(last, probe(guess));
  }
  return high;
}

class NestedImages {
 public:
  NestedImages(const NormalForm& form, const std::vector<Integer>& sizes, const std::vector<Integer>& weights,
               Budget budget)
      : form_(&form), budget_(std::move(budget)), components_(strong_components(form.rules)) {
    Integer period = form.power;
    std::vector<std::size_t> degrees(components_.members.size());
    for (std::size_t component = 0; component < degrees.size(); ++component) {
      for (const Node node : components_.members[component]) {
        for (const Node child : form.rules[node])
          degrees[component] = std::max(degrees[component], degrees[components_.of_vertex[child]]);
      }
      if (!components_.cyclic[component]) continue;
      ++degrees[component];
      period = lcm(period, Integer(components_.members[component].size()));
    }
    terms_ = degrees.back() + 1;
    if ((period * terms_ + form.rules.size()) * form.rules.size() > 5'000'000) {
      throw LimitError(
          "this word grows polynomially along too many different cycles to be read that far out");
    }
    period_ = saturate(period);
    sizes_ = tabulate(sizes);
    weights_ = tabulate(weights);
  }

  std::vector<FarNode> read(const Interval& range) {
    Integer level = form_->power;
    while (evaluate(sizes_.blocks[form_->start], level) < range.to) level *= level + 1;
    std::vector<FarNode> nodes;
    std::vector<Part> pending{{form_->start, level, range.from, range.to, 0, 0}};
    while (!pending.empty()) {
      const Part part = innermost(pending.back());
      pending.pop_back();
      if (part.level == 0) {
        nodes.push_back({part.node, part.size_before, part.weight_before});
        continue;
      }
      const auto first = std::ssize(pending);
      Integer start = 0;
      Integer weight = part.weight_before;
      for (const Node child : form_->rules[part.node]) {
        const Integer end = start + evaluate(sizes_.blocks[child], part.level - 1);
        if (std::max(part.from, start) < std::min(part.to, end))
          pending.push_back({child, part.level - 1, std::max(part.from, start) - start,
                             std::min(part.to, end) - start, part.size_before + start, weight});
        start = end;
        weight += evaluate(weights_.blocks[child], part.level - 1);
      }
      std::reverse(pending.begin() + first, pending.end());
    }
    return nodes;
  }

 private:
  /// A part is the range [from, to) of the image of a node at a level. So much comes before that image.
  struct Part {
    Node node;
    Integer level;
    Integer from;
    Integer to;
    Integer size_before;
    Integer weight_before;
  };
  /// A table has the values at the first levels, and then for each residue their finite differences.
  using Table = std::vector<Integer>;
  struct Measure {
    std::vector<Table> blocks;
    std::vector<Table> depths;  ///< So much of a node's image comes before the bottom of its nest.
  };

  [[nodiscard]] bool is_on_cycle_with(Node node, Node child) const {
    return components_.of_vertex[child] == components_.of_vertex[node];
  }

  [[nodiscard]] Measure tabulate(const std::vector<Integer>& ground) const {
    const std::size_t nodes = form_->rules.size();
    Measure measure{{}, std::vector(nodes, Table(1))};
    auto& [blocks, depths] = measure;
    for (const Integer& value : ground) blocks.push_back({value});
    for (std::size_t level = 1; level < nodes + period_ * terms_; ++level) {
      budget_.check("reading far into the word");
      for (Node node = 0; node < nodes; ++node) {
        Integer total = 0;
        depths[node].emplace_back(0);
        for (const Node child : form_->rules[node]) {
          if (is_on_cycle_with(node, child)) depths[node].back() = total + depths[child][level - 1];
          total += blocks[child][level - 1];
        }
        blocks[node].push_back(std::move(total));
      }
    }
    for (auto* tables : {&blocks, &depths}) {
      for (Table& table : *tables) {
        for (std::size_t order = 1; order < terms_; ++order) {
          for (std::size_t i = table.size(); i-- > nodes + order * period_;) table[i] -= table[i - period_];
        }
      }
    }
    return measure;
  }

  /// This is Newton's forward formula.
  [[nodiscard]] Integer evaluate(const Table& table, const Integer& level) const {
    const std::size_t settled = form_->rules.size();
    if (level < settled) return table[saturate(level)];
    const Integer rounds = (level - settled) / period_;
    const std::size_t residue = saturate((level - settled) % period_);
    Integer value = 0;
    Integer binomial = 1;
    for (std::size_t order = 0; order < terms_; ++order) {
      value += binomial * table[settled + order * period_ + residue];
      binomial = binomial * (rounds - order) / (order + 1);
    }
    return value;
  }

  /// Finds the part's range within the lowest image along the node's cycle that holds all of it.
  [[nodiscard]] Part innermost(const Part& part) const {
    const std::size_t component = components_.of_vertex[part.node];
    if (!components_.cyclic[component] || part.level == 0) return part;
    const Integer depth = evaluate(sizes_.depths[part.node], part.level);
    const auto node_at = [&](const Integer& level) {
      Node node = part.node;
      for (std::size_t steps = saturate((part.level - level) % components_.members[component].size());
           steps > 0; --steps) {
        node = *std::ranges::find_if(form_->rules[node],
                                     [&](Node child) { return is_on_cycle_with(node, child); });
      }
      return node;
    };
    // The image at a level holds the range if it has no negative room on either side of it.
    const auto room_on_left = [&](const Integer& level) {
      budget_.check("reading far into the word");
      return part.from - depth + evaluate(sizes_.depths[node_at(level)], level);
    };
    const auto room_on_right = [&](const Integer& level) {
      return part.from - room_on_left(level) + evaluate(sizes_.blocks[node_at(level)], level) - part.to;
    };
    const Integer level =
        std::max(least_level(room_on_left, part.level), least_level(room_on_right, part.level));
    const Node node = node_at(level);
    const Integer start = depth - evaluate(sizes_.depths[node], level);
    return {node,
            level,
            part.from - start,
            part.to - start,
            part.size_before + start,
            part.weight_before + evaluate(weights_.depths[part.node], part.level) -
                evaluate(weights_.depths[node], level)};
  }

  const NormalForm* form_;
  Budget budget_;
  Components components_;
  std::size_t period_ = 1;
  std::size_t terms_ = 1;  ///< One more than the greatest degree.
  Measure sizes_;
  Measure weights_;
};

}  // namespace

bool grows_polynomially(const NormalForm& form) {
  const Components components = strong_components(form.rules);
  for (Node node = 0; node < form.rules.size(); ++node) {
    if (std::ranges::count_if(form.rules[node], [&](Node child) {
          return components.of_vertex[child] == components.of_vertex[node];
        }) > 1)
      return false;
  }
  return true;
}

std::vector<FarNode> far_nodes(const NormalForm& form, const std::vector<Integer>& sizes,
                               const std::vector<Integer>& weights, const Interval& range,
                               const Budget& budget) {
  if (range.from == range.to) return {};
  return NestedImages(form, sizes, weights, budget).read(range);
}

Word far_letters(const NormalForm& form, const Integer& from, std::size_t count, const Budget& budget) {
  const std::vector<Integer> sizes = output_lengths(form);
  const std::vector<FarNode> nodes =
      far_nodes(form, sizes, std::vector<Integer>(sizes.size()), {from, from + count}, budget);
  Word letters;
  for (const FarNode& far : nodes) {
    const Word& output = form.output[far.node];
    letters.insert(letters.end(),
                   output.begin() + static_cast<std::ptrdiff_t>(saturate(from - far.size_before)),
                   output.end());
  }
  letters.resize(count);
  return letters;
}

}  // namespace morphic

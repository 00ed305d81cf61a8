// Under polynomial growth each cycle of nodes is simple, so the k-th image of a node on one holds a nest of
// lower images along that cycle, and every length involved is a polynomial in k on each residue class. A
// binary search over k then finds the innermost image of the nest that still holds the letters wanted.

#include "morphic_words/polynomial_growth.hpp"

#include <algorithm>

#include "core/format.hpp"
#include "morphic/core/error.hpp"

namespace morphic {
namespace {

using Node = NormalForm::Node;

class NestedImages {
 public:
  NestedImages(const NormalForm& form, Budget budget)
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
    tabulate();
  }

  Word read(const Integer& from, std::size_t count) {
    Integer level = form_->power;
    while (evaluate(lengths_[form_->start], level) < from + count) level *= 2;
    Word letters;
    std::vector<Part> pending{{form_->start, level, from, from + count}};
    for (std::size_t step = 0; !pending.empty(); ++step) {
      if (step % 256 == 0) budget_.check("reading far into the word");
      const Part part = innermost(pending.back());
      pending.pop_back();
      if (part.level == 0) {
        const Word& output = form_->output[part.node];
        letters.insert(letters.end(), output.begin() + part.from.convert_to<std::ptrdiff_t>(),
                       output.begin() + part.to.convert_to<std::ptrdiff_t>());
        continue;
      }
      const auto first = std::ssize(pending);
      Integer start = 0;
      for (const Node child : form_->rules[part.node]) {
        const Integer end = start + evaluate(lengths_[child], part.level - 1);
        if (start < part.to && end > part.from)
          pending.push_back(
              {child, part.level - 1, std::max(part.from, start) - start, std::min(part.to, end) - start});
        start = end;
      }
      std::reverse(pending.begin() + first, pending.end());
    }
    return letters;
  }

 private:
  /// The letters [from, to) of the image of a node at a level.
  struct Part {
    Node node;
    Integer level;
    Integer from;
    Integer to;
  };
  /// The values at the first levels, and then for each residue their finite differences.
  using Table = std::vector<Integer>;

  [[nodiscard]] bool is_on_cycle_with(Node node, Node child) const {
    return components_.of_vertex[child] == components_.of_vertex[node];
  }

  void tabulate() {
    const std::size_t nodes = form_->rules.size();
    depths_.assign(nodes, Table(1));
    for (const Word& output : form_->output) lengths_.push_back({output.size()});
    for (std::size_t level = 1; level < nodes + period_ * terms_; ++level) {
      budget_.check("reading far into the word");
      for (Node node = 0; node < nodes; ++node) {
        Integer length = 0;
        depths_[node].emplace_back(0);
        for (const Node child : form_->rules[node]) {
          if (is_on_cycle_with(node, child)) depths_[node].back() = length + depths_[child][level - 1];
          length += lengths_[child][level - 1];
        }
        lengths_[node].push_back(std::move(length));
      }
    }
    for (auto* tables : {&lengths_, &depths_}) {
      for (Table& table : *tables) {
        for (std::size_t order = 1; order < terms_; ++order) {
          for (std::size_t i = table.size(); i-- > nodes + order * period_;) table[i] -= table[i - period_];
        }
      }
    }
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

  /// Finds the part's letters within the lowest image along the node's cycle that holds them all.
  [[nodiscard]] Part innermost(const Part& part) const {
    const std::size_t component = components_.of_vertex[part.node];
    if (!components_.cyclic[component] || part.level == 0) return part;
    const Integer depth = evaluate(depths_[part.node], part.level);
    const auto within = [&](const Integer& level) -> std::optional<Part> {
      Node node = part.node;
      for (std::size_t steps = saturate((part.level - level) % components_.members[component].size());
           steps > 0; --steps) {
        node = *std::ranges::find_if(form_->rules[node],
                                     [&](Node child) { return is_on_cycle_with(node, child); });
      }
      const Integer start = depth - evaluate(depths_[node], level);
      if (part.from < start || part.to > start + evaluate(lengths_[node], level)) return std::nullopt;
      return Part{node, level, part.from - start, part.to - start};
    };
    if (auto lowest = within(0)) return *lowest;
    Part best = part;
    Integer too_low = within(part.level - 1) ? Integer(0) : part.level - 1;
    while (best.level - too_low > 1) {
      const Integer middle = (best.level + too_low) / 2;
      if (auto found = within(middle)) {
        best = std::move(*found);
      } else {
        too_low = middle;
      }
    }
    return best;
  }

  const NormalForm* form_;
  Budget budget_;
  Components components_;
  std::size_t period_ = 1;
  std::size_t terms_ = 1;  ///< One more than the greatest degree.
  std::vector<Table> lengths_;
  std::vector<Table> depths_;  ///< Where the bottom of a node's nest starts within its image.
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

Word far_letters(const NormalForm& form, const Integer& from, std::size_t count, const Budget& budget) {
  return count == 0 ? Word() : NestedImages(form, budget).read(from, count);
}

}  // namespace morphic

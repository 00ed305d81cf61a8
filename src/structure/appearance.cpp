// The word is the image under h^k of a word x, so it is cut into blocks, one for each letter of x. A factor
// of length n that starts in a block lies within a window: that block and just enough following ones to hold
// n-1 letters. h maps a window to a word that holds the windows of all its first block's children. So closing
// the first window of x under h finds every window, in the order of first occurrence, and the last one found
// bounds the prefix. Large k gives few, short windows; small k gives a tighter bound. This holds for
// non-primitive morphisms too.

#include "structure/appearance.hpp"

#include <algorithm>
#include <set>
#include <span>

#include "core/format.hpp"
#include "text/prefix_grammar.hpp"

namespace morphic {
namespace {

using Node = NormalForm::Node;
using Nodes = std::vector<Node>;
using Lengths = std::vector<Integer>;

/// Work allowed, in letters looked at: for the first bound, and for each attempt to tighten it.
constexpr std::uint64_t first_effort = 12'000'000;
constexpr std::uint64_t tightening_effort = 60'000;

class WindowClosure {
 public:
  /// `weights` are the lengths of the blocks at `level`, and a window needs `reach` letters after its first
  /// block.
  WindowClosure(const NormalForm& form, std::size_t level, const Lengths& weights, const Integer& reach)
      : form_(&form), level_(level), weights_(&weights), reach_(&reach), last_(form.power) {}

  /// False if the effort does not suffice.
  bool close(std::uint64_t effort, const Budget& budget) {
    Nodes prefix{form_->start};
    while (window_size(prefix) == 0) {
      for (std::uint32_t step = 0; step < form_->power; ++step) {
        prefix = image(prefix);
        if (const std::size_t size = window_size(prefix); size > 0) prefix.resize(size);
      }
      if (work_ > effort) return false;
    }
    add(prefix, {0, 0, 0, nullptr});
    for (std::size_t index = 0; index < windows_.size(); ++index) {
      if (index % 256 == 0) budget.check("certifying the prefix");
      const Window window = windows_[index];
      const Nodes expanded = image(*window.nodes);
      for (std::size_t child = 0; child < form_->rules[window.nodes->front()].size(); ++child) {
        add(std::span(expanded).subspan(child), {index, child, window.depth + 1, nullptr});
        if (work_ > effort) return false;
      }
    }
    return true;
  }

  /// Where the first block of the last window to appear ends in the word itself.
  [[nodiscard]] Integer last_block_end() const {
    // After d steps of h the windows are those of h^d(x); the blocks make up the word when d + level is a
    // full power.
    const Window* window = &windows_[last_[(form_->power - level_ % form_->power) % form_->power]];
    Lengths lengths;
    for (const Word& output : form_->output) lengths.emplace_back(output.size());
    for (std::size_t level = 0; level < level_; ++level) lengths = next_lengths(form_->rules, lengths);
    Integer end = lengths[window->nodes->front()];
    for (; window->depth > 0; window = &windows_[window->parent]) {
      const Nodes& siblings = form_->rules[windows_[window->parent].nodes->front()];
      for (std::size_t child = 0; child < window->child; ++child) end += lengths[siblings[child]];
      lengths = next_lengths(form_->rules, lengths);
    }
    return end;
  }

 private:
  struct Window {
    std::size_t parent;
    std::size_t child;
    std::size_t depth;
    const Nodes* nodes;
  };

  /// The length of the window that starts `nodes`, or 0 if they are too few.
  std::size_t window_size(std::span<const Node> nodes) {
    Integer weight = 0;
    std::size_t size = 1;
    for (; weight < *reach_ && size < nodes.size(); ++size) weight += (*weights_)[nodes[size]];
    work_ += size;
    return weight < *reach_ ? 0 : size;
  }

  Nodes image(const Nodes& nodes) {
    Nodes result;
    for (const Node node : nodes)
      result.insert(result.end(), form_->rules[node].begin(), form_->rules[node].end());
    work_ += result.size() / 8;
    return result;
  }

  void add(std::span<const Node> nodes, Window window) {
    nodes = nodes.first(window_size(nodes));
    const std::size_t residue = window.depth % form_->power;
    const auto [entry, is_new] = seen_.emplace(residue, Nodes(nodes.begin(), nodes.end()));
    if (!is_new) return;
    window.nodes = &entry->second;
    last_[residue] = windows_.size();
    windows_.push_back(window);
  }

  const NormalForm* form_;
  std::size_t level_;
  const Lengths* weights_;
  const Integer* reach_;
  std::set<std::pair<std::size_t, Nodes>> seen_;
  std::vector<Window> windows_;
  std::vector<std::size_t> last_;
  std::uint64_t work_ = 0;
};

}  // namespace

std::optional<Integer> appearance_bound(const NormalForm& form, const Integer& n, const Budget& budget) {
  if (n <= 0) return 0;
  std::size_t shortest_output = SIZE_MAX;
  std::size_t rule_size = 0;
  for (Node node = 0; node < form.rules.size(); ++node) {
    if (form.phase[node] == 0) shortest_output = std::min(shortest_output, form.output[node].size());
    rule_size += form.rules[node].size();
  }
  const Integer reach = (n - 1 + shortest_output - 1) / shortest_output;

  // Climb to the level at which every growing block is long enough, keeping the levels just below it.
  constexpr std::size_t levels_tried = 24;
  const std::vector<bool> growing = growing_nodes(form.rules);
  const auto long_enough = [&](const Lengths& weights) {
    for (Node node = 0; node < weights.size(); ++node) {
      if (growing[node] && weights[node] < reach) return false;
    }
    return true;
  };
  std::vector<Lengths> levels{Lengths(form.rules.size(), 1)};
  std::size_t level = 0;
  for (; !long_enough(levels.back()); ++level) {
    if (level > max_grammar_levels || level * rule_size > 10 * first_effort) return std::nullopt;
    if (level % 64 == 0) budget.check("certifying the prefix");
    levels.push_back(next_lengths(form.rules, levels.back()));
    if (levels.size() > levels_tried) levels.erase(levels.begin());
  }

  // Tightening pays only where the prefix might be written out.
  const bool tighten = n < 1'000'000'000;
  std::optional<Integer> best;
  for (; !levels.empty() && (!best || tighten); levels.pop_back(), --level) {
    WindowClosure closure(form, level, levels.back(), reach);
    if (!closure.close(best ? tightening_effort : first_effort, budget)) break;
    const Integer bound = closure.last_block_end() + n - 1;
    if (!best || bound < *best) best = bound;
  }
  return best;
}

Integer certified_length(const NormalForm& form, const Integer& length, const Integer& at_most,
                         const Budget& budget) {
  const auto holds = [&](const Integer& n) {
    const auto bound = appearance_bound(form, n, budget);
    return bound && *bound <= length;
  };
  Integer low = 0;
  Integer high = std::min(at_most, length) + 1;
  // Small lengths are cheap to test, so come from below: by squaring, then by halving the ratio or the
  // difference.
  while (high - low > 1 + low / 256) {
    Integer middle = high > 4 * low + 4 ? sqrt((low + 1) * high) : (low + high) / 2;
    middle = std::min(middle, low * sqrt(low) + 8);
    (holds(middle) ? low : high) = middle;
  }
  return low;
}

}  // namespace morphic

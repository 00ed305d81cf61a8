#include "morphisms/normal_form.hpp"

#include <algorithm>
#include <numeric>

#include "core/format.hpp"
#include "core/numbering.hpp"
#include "morphic/core/error.hpp"

namespace morphic {
namespace {

using Node = NormalForm::Node;
using LetterSet = std::vector<bool>;

constexpr std::size_t max_phases = 4096;
constexpr std::size_t max_size = std::size_t{1} << 24U;

[[noreturn]] void fail_too_intricate() {
  throw LimitError(fmt::format(
      "removing the erased letters of this word needs more than {} steps or {} letters, which is the limit",
      max_phases, format_count(max_size)));
}

/// vanished[k] holds the letters a for which coding(h^k(a)) is empty. The list repeats from `cycle_start` on.
struct Vanishing {
  Names<LetterSet> vanished;
  std::size_t cycle_start = 0;

  [[nodiscard]] std::size_t cycle() const { return vanished.size() - cycle_start; }
  [[nodiscard]] const LetterSet& at(std::size_t level) const {
    const std::size_t first = level < cycle_start ? level : cycle_start + (level - cycle_start) % cycle();
    return vanished[static_cast<std::uint32_t>(first)];
  }
};

Vanishing find_vanishing(const Digraph& images, const std::vector<Word>& outer) {
  LetterSet current(outer.size());
  for (std::size_t a = 0; a < outer.size(); ++a) current[a] = outer[a].empty();
  Vanishing result;
  for (std::uint32_t level = 0; result.vanished(current) == level; ++level) {
    if (level == max_phases) fail_too_intricate();
    for (std::size_t a = 0; a < outer.size(); ++a) {
      current[a] = std::ranges::all_of(images[a], [&](Node b) { return result.vanished[level][b]; });
    }
  }
  result.cycle_start = result.vanished(current);
  return result;
}

/// outer ∘ morphism
std::vector<Word> compose(const std::vector<Word>& outer, const Digraph& images) {
  std::vector<Word> result(outer.size());
  std::size_t size = 0;
  for (std::size_t a = 0; a < outer.size(); ++a) {
    for (const Node b : images[a]) {
      size += outer[b].size();
      if (size > max_size) fail_too_intricate();
      result[a].insert(result[a].end(), outer[b].begin(), outer[b].end());
    }
  }
  return result;
}

}  // namespace

NormalForm normalize(const OwnRules& rules) {
  const Digraph& images = rules.images;
  const std::size_t letters = images.size();
  std::vector<Word> outer = rules.outputs;
  const Vanishing vanishing = find_vanishing(images, outer);
  const std::size_t base = vanishing.cycle_start;  // the level that phase 0 stands for
  for (std::size_t level = 0; level < base; ++level) outer = compose(outer, images);

  NormalForm form;
  form.alphabet = rules.alphabet;
  form.phases = static_cast<std::uint32_t>(vanishing.cycle());
  form.power = std::lcm(form.phases, rules.power);
  if (std::size_t{form.power} > max_phases * 16 || form.phases * letters > max_size) fail_too_intricate();
  const auto node = [&](std::size_t phase, std::size_t letter) {
    return static_cast<Node>(phase % form.phases * letters + letter);
  };
  form.rules.resize(form.phases * letters);
  form.output = std::move(outer);
  form.output.resize(form.rules.size());
  for (std::uint32_t phase = 0; phase < form.phases; ++phase) {
    const std::size_t below = phase + form.phases - 1;
    form.phase.insert(form.phase.end(), letters, phase);
    for (std::size_t a = 0; a < letters; ++a) {
      for (const Node b : images[a]) {
        if (!vanishing.at(base + below)[b]) form.rules[node(phase, a)].push_back(node(below, b));
      }
    }
  }

  // The seed stands at the levels that are multiples of the power. Descend from one of them to `base`.
  const std::size_t descent = (form.power - base % form.power) % form.power;
  form.start = node(descent, rules.start);
  for (std::size_t step = 0; step < descent && !form.rules[form.start].empty(); ++step)
    form.start = form.rules[form.start].front();
  if (form.rules[form.start].empty() || !growing_nodes(form.rules)[form.start]) {
    throw InputError(
        "the coding erases all but finitely many letters of the fixed point; keep a letter that occurs "
        "infinitely often");
  }
  return without_unused_nodes(form);
}

NormalForm without_unused_nodes(const NormalForm& form) {
  const std::vector<bool> used = reachable_from(form.rules, {form.start});
  NormalForm result{form.alphabet, {}, {}, form.phases, {}, 0, form.power};
  std::vector<Node> renamed(used.size());
  for (Node node = 0; node < used.size(); ++node) {
    if (!used[node]) continue;
    renamed[node] = static_cast<Node>(result.rules.size());
    result.rules.push_back(form.rules[node]);
    result.phase.push_back(form.phase[node]);
    result.output.push_back(form.output[node]);
  }
  for (auto& image : result.rules) {
    for (Node& node : image) node = renamed[node];
  }
  result.start = renamed[form.start];
  return result;
}

std::vector<Node> image_up_to(const NormalForm& form, const std::vector<Node>& nodes, std::size_t most) {
  std::vector<Node> image;
  for (auto node = nodes.begin(); node != nodes.end() && image.size() < most; ++node)
    image.insert(image.end(), form.rules[*node].begin(), form.rules[*node].end());
  image.resize(std::min(image.size(), most));
  return image;
}

std::vector<Node> first_nodes(const NormalForm& form, std::size_t count, const Budget& budget) {
  std::vector<Node> nodes{form.start};
  for (std::uint64_t level = 0; nodes.size() < count || level % form.power != 0; ++level) {
    budget.check("generating the word");
    nodes = image_up_to(form, nodes, count);
  }
  return nodes;
}

std::vector<bool> occurring_nodes(const NormalForm& form) {
  std::vector<std::vector<bool>> seen(form.power, std::vector<bool>(form.rules.size()));  // by level
  seen[0][form.start] = true;
  for (std::vector<std::pair<std::uint32_t, Node>> pending{{0, form.start}}; !pending.empty();) {
    const std::uint32_t level = (pending.back().first + 1) % form.power;
    const Node node = pending.back().second;
    pending.pop_back();
    for (const Node child : form.rules[node]) {
      if (!seen[level][child]) pending.emplace_back(level, child);
      seen[level][child] = true;
    }
  }
  return seen[0];
}

// A vertex is a node with its level modulo the power. Apart from the word's first letter, a node recurs just
// if a cycle leads to it.
std::set<Letter> recurring_outputs(const NormalForm& form) {
  const auto nodes = static_cast<Node>(form.rules.size());
  Digraph graph(std::size_t{form.power} * nodes);
  std::vector<Node> after_first;
  Node first = form.start;
  for (std::uint32_t level = 0; level < form.power; ++level, first = form.rules[first][0]) {
    const Node below = (level + 1) % form.power * nodes;
    for (Node node = 0; node < nodes; ++node) {
      for (const Node child : form.rules[node]) graph[level * nodes + node].push_back(below + child);
    }
    for (const Node child : std::span(form.rules[first]).subspan(1)) after_first.push_back(below + child);
  }
  const std::vector<bool> recurs =
      reachable_from(graph, on_cycles(graph, reachable_from(graph, after_first)));
  std::set<Letter> letters;
  for (Node node = 0; node < nodes; ++node) {
    if (recurs[node]) letters.insert(form.output[node].begin(), form.output[node].end());
  }
  return letters;
}

std::vector<Integer> output_lengths(const NormalForm& form) {
  std::vector<Integer> lengths;
  lengths.reserve(form.output.size());
  for (const Word& output : form.output) lengths.emplace_back(output.size());
  return lengths;
}

std::vector<Integer> next_lengths(const Digraph& rules, const std::vector<Integer>& lengths) {
  std::vector<Integer> next(lengths.size());
  for (Node node = 0; node < next.size(); ++node) {
    for (const Node child : rules[node]) next[node] += lengths[child];
  }
  return next;
}

std::vector<bool> growing_nodes(const Digraph& rules) {
  // A node grows exactly when it reaches a cycle on which some image has two or more letters.
  const Components components = strong_components(rules);
  std::vector<Node> expanding;
  for (Node node = 0; node < rules.size(); ++node) {
    if (rules[node].size() > 1 && components.cyclic[components.of_vertex[node]]) expanding.push_back(node);
  }
  return reachable_from(reversed(rules), expanding);
}

}  // namespace morphic

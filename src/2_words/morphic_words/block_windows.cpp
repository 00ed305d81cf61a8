#include "morphic_words/block_windows.hpp"

#include <algorithm>

#include "finite_words/prefix_grammar.hpp"

namespace morphic {

std::optional<BlockLevels> block_levels(const NormalForm& form, const Integer& n, const Budget& budget) {
  std::size_t shortest_output = SIZE_MAX;
  std::size_t rule_size = 0;
  for (NormalForm::Node node = 0; node < form.rules.size(); ++node) {
    if (form.phase[node] == 0) shortest_output = std::min(shortest_output, form.output[node].size());
    rule_size += form.rules[node].size();
  }
  const Integer reach = (n - 1 + shortest_output - 1) / shortest_output;

  // Climb to the level at which every growing block is long enough, keeping the levels just below it.
  constexpr std::size_t levels_tried = 24;
  const std::vector<bool> growing = growing_nodes(form.rules);
  const auto long_enough = [&](const std::vector<Integer>& weights) {
    for (NormalForm::Node node = 0; node < weights.size(); ++node) {
      if (growing[node] && weights[node] < reach) return false;
    }
    return true;
  };
  std::vector<std::vector<Integer>> levels{std::vector<Integer>(form.rules.size(), 1)};
  std::size_t level = 0;
  for (; !long_enough(levels.back()); ++level) {
    if (level > max_grammar_levels || level * rule_size > 10 * WindowClosure::first_effort)
      return std::nullopt;
    if (level % 64 == 0) budget.check("certifying the prefix");
    levels.push_back(next_lengths(form.rules, levels.back()));
    if (levels.size() > levels_tried) levels.erase(levels.begin());
  }

  return BlockLevels{reach, level, std::move(levels)};
}

bool WindowClosure::close(std::uint64_t effort, const Budget& budget) {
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
    const Nodes& nodes = *windows_[index].nodes;
    const Nodes expanded = image(nodes);
    for (std::size_t child = 0; child < form_->rules[nodes.front()].size(); ++child) {
      const std::uint32_t found =
          add(std::span(expanded).subspan(child), {index, child, windows_[index].depth + 1, nullptr});
      windows_[index].children.push_back(found);
      if (work_ > effort) return false;
    }
  }
  return true;
}

WindowClosure::Lengths WindowClosure::block_lengths() const {
  Lengths lengths = output_lengths(*form_);
  for (std::size_t level = 0; level < level_; ++level) lengths = next_lengths(form_->rules, lengths);
  return lengths;
}

Interval WindowClosure::first_block(std::size_t index, Lengths lengths) const {
  const Window* window = &windows_[index];
  const Integer length = lengths[window->nodes->front()];
  Integer start = 0;
  for (; window->depth > 0; window = &windows_[window->parent]) {
    const Nodes& siblings = form_->rules[windows_[window->parent].nodes->front()];
    for (std::size_t child = 0; child < window->child; ++child) start += lengths[siblings[child]];
    lengths = next_lengths(form_->rules, lengths);
  }
  return {start, start + length};
}

std::optional<WindowWord> WindowClosure::word(std::size_t most) const {
  std::vector<std::size_t> own;
  for (std::size_t index = 0; index < windows_.size(); ++index) {
    if (windows_[index].depth % form_->power == own_residue()) own.push_back(index);
  }
  if (own.size() > most) return std::nullopt;
  const Lengths lengths = block_lengths();
  WindowWord result;
  for (const std::size_t index : own) {
    result.blocks.push_back(first_block(index, lengths));
    std::map<std::size_t, Integer> counts{{index, 1}};
    for (std::uint32_t step = 0; step < form_->power; ++step) {
      for (const auto& [window, count] : std::exchange(counts, {})) {
        for (const std::uint32_t child : windows_[window].children) counts[child] += count;
      }
    }
    auto& row = result.images.emplace_back(own.size());
    for (auto& [window, count] : counts)
      row[static_cast<std::size_t>(std::ranges::lower_bound(own, window) - own.begin())] = std::move(count);
  }
  return result;
}

std::size_t WindowClosure::window_size(std::span<const NormalForm::Node> nodes) {
  Integer weight = 0;
  std::size_t size = 1;
  for (; weight < *reach_ && size < nodes.size(); ++size) weight += (*weights_)[nodes[size]];
  work_ += size;
  return weight < *reach_ ? 0 : size;
}

WindowClosure::Nodes WindowClosure::image(const Nodes& nodes) {
  Nodes result;
  for (const NormalForm::Node node : nodes)
    result.insert(result.end(), form_->rules[node].begin(), form_->rules[node].end());
  work_ += result.size() / 8;
  return result;
}

std::uint32_t WindowClosure::add(std::span<const NormalForm::Node> nodes, Window window) {
  nodes = nodes.first(window_size(nodes));
  const std::size_t residue = window.depth % form_->power;
  const std::uint32_t index = seen_({residue, Nodes(nodes.begin(), nodes.end())});
  if (index == windows_.size()) {
    window.nodes = &seen_[index].second;
    last_[residue] = index;
    windows_.push_back(std::move(window));
  }
  return index;
}

}  // namespace morphic

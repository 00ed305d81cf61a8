#include "structure/window_closure.hpp"

#include <algorithm>

#include "text/prefix_grammar.hpp"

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
    const Window window = windows_[index];
    const Nodes expanded = image(*window.nodes);
    for (std::size_t child = 0; child < form_->rules[window.nodes->front()].size(); ++child) {
      add(std::span(expanded).subspan(child), {index, child, window.depth + 1, nullptr});
      if (work_ > effort) return false;
    }
  }
  return true;
}

Integer WindowClosure::last_block_end() const {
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

void WindowClosure::add(std::span<const NormalForm::Node> nodes, Window window) {
  nodes = nodes.first(window_size(nodes));
  const std::size_t residue = window.depth % form_->power;
  const auto [entry, is_new] = seen_.emplace(residue, Nodes(nodes.begin(), nodes.end()));
  if (!is_new) return;
  window.nodes = &entry->second;
  last_[residue] = windows_.size();
  windows_.push_back(window);
}

}  // namespace morphic

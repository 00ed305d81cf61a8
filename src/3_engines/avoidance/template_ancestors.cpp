#include "avoidance/template_ancestors.hpp"

#include <algorithm>

#include "core/format.hpp"
#include "core/parallel.hpp"
#include "morphic/core/error.hpp"

namespace morphic::avoidance {

TemplateAncestors::TemplateAncestors(const CutPoints& points, std::size_t blocks, const Budget& budget)
    : blocks_(blocks), budget_(budget), memory_(budget.reserve(0, "the templates")) {
  if (blocks > most_blocks)
    throw LimitError(fmt::format("templates serve only the powers up to {}", most_blocks));
  const std::vector<BoundedForm> forms = bounded_forms(points.maps.back(), points.rules.size());
  const std::size_t parts = most_parts();
  for (const CutMap& map : points.maps) {
    const bool leads_to_last = layers_.size() + 2 >= points.maps.size();
    const ParentFinder finder(map, leads_to_last ? forms : std::vector<BoundedForm>(), blocks);
    layers_.push_back({blocks + 1 + (blocks - 1) * map.matrix.size(), {parts, finder}});
  }
  for (const auto& [first, inner, last, difference] : points.targets) {
    std::vector<std::int32_t> target(blocks + 1, static_cast<std::int32_t>(inner));
    target.front() = static_cast<std::int32_t>(first);
    target.back() = static_cast<std::int32_t>(last);
    for (const Integer& entry : difference) target.push_back(entry.convert_to<std::int32_t>());
    target.resize(layers_[0].width);
    number_of(target, layers_[0]);
  }
  graph_.targets = points.targets.size();
}

std::uint32_t TemplateAncestors::number_of(Template wanted, Layer& layer) {
  std::uint64_t hash = 0;
  for (const std::int32_t entry : wanted)
    hash = (hash ^ hash >> 29U) * mix_bits(1) + static_cast<std::uint32_t>(entry);
  const auto [index, is_new] = layer.numbering.insert(
      hash, [&](std::uint32_t known) { return std::ranges::equal(layer[known], wanted); });
  if (!is_new) return layer.first + index;
  if (index == 0) layer.first = static_cast<std::uint32_t>(graph_.end_letters.size());
  layer.entries.insert(layer.entries.end(), wanted.begin(), wanted.end());
  graph_.end_letters.emplace_back(wanted[0], wanted[blocks_]);
  bytes_ += 8 * wanted.size() + 80;
  if (&layer == &layers_.back() && std::ranges::count(wanted, 0) == std::ssize(wanted))
    graph_.start = layer.first + index;
  return layer.first + index;
}

bool TemplateAncestors::advance(std::uint64_t steps) {
  constexpr std::size_t batch = 2048;
  while (layer_ < layers_.size()) {
    const std::size_t count = std::min(batch, layers_[layer_].numbering.size() - done_);
    if (count == 0) {
      ++layer_;
      done_ = 0;
      continue;
    }
    const std::uint64_t spent = add_parents(count, steps);
    if (spent > steps) return false;
    steps -= spent;
  }
  return true;
}

std::uint64_t TemplateAncestors::add_parents(std::size_t count, std::uint64_t most_steps) {
  constexpr std::uint64_t worth_a_thread = 64;
  Layer& layer = layers_[layer_];
  const std::size_t parts = count < worth_a_thread ? 1 : layer.finders.size();
  const std::uint64_t room = budget_.memory_left() / 4 / parts / sizeof(std::int32_t);
  const std::string stage = fmt::format("finding the ancestors of the power, at {} templates",
                                        format_count(graph_.end_letters.size()));
  std::vector<std::vector<std::int32_t>> found(parts);
  std::vector<std::size_t> ends(count);  // Each template's parents end here in its part of `found`.
  std::atomic<bool> abandoned = false;
  const auto find = [&](std::size_t part) {
    ParentFinder& finder = layer.finders[part];
    const std::function<bool()> goes_on = [&] {
      if (part == 0) budget_.check(stage);
      if (found[part].size() > room) throw LimitError("its templates need more memory than there is");
      return finder.steps <= most_steps && !abandoned;
    };
    finder.steps = 0;
    for (std::size_t i = part; i < count && goes_on(); i += parts) {
      finder.find(layer[done_ + i], found[part], goes_on);
      ends[i] = found[part].size();
    }
  };
  in_parallel(parts, abandoned, find, [&] { budget_.check(stage); });
  std::uint64_t steps = 0;
  for (std::size_t part = 0; part < parts; ++part) steps += layer.finders[part].steps;
  if (steps > most_steps) return steps;

  Layer& above = layers_[std::min(layer_ + 1, layers_.size() - 1)];
  for (std::size_t i = 0; i < count; ++i, ++done_) {
    const Template parents(found[i % parts]);
    for (std::size_t at = i < parts ? 0 : ends[i - parts]; at < ends[i]; at += above.width + 2) {
      graph_.edges.push_back({number_of(parents.subspan(at + 2, above.width), above),
                              static_cast<std::uint32_t>(layer.first + done_),
                              static_cast<std::uint32_t>(parents[at]),
                              static_cast<std::uint32_t>(parents[at + 1])});
      if (graph_.edges.size() % 65'536 != 0) continue;
      budget_.check(stage);
      memory_.resize(bytes_ += 65'536 * 3 * sizeof(TemplateEdge));
      if (graph_.edges.size() > INT32_MAX) throw LimitError("its templates have more than 2^31 parents");
    }
  }
  return steps;
}

}  // namespace morphic::avoidance

#include "discrepancy/prefix_families.hpp"

#include <numeric>

#include "core/numbering.hpp"

namespace morphic {
namespace {

/// A path lists, from the top, each node and the place of the child that it goes on to.
using Path = std::vector<std::pair<NormalForm::Node, std::size_t>>;

/// Each node gets a shortest path from `top` that leaves out something on its left, or else an empty one.
std::vector<Path> paths_from(const NormalForm& form, NormalForm::Node top) {
  std::vector<Path> paths(form.rules.size());
  std::vector<bool> is_first(form.rules.size());
  for (std::deque<std::tuple<NormalForm::Node, Path, bool>> queue{{top, {}, false}}; !queue.empty();
       queue.pop_front()) {
    const auto& [node, path, has_moved] = queue.front();
    for (std::size_t place = 0; place < form.rules[node].size(); ++place) {
      const NormalForm::Node child = form.rules[node][place];
      const bool moves = has_moved || place > 0;
      if (moves ? !paths[child].empty() : is_first[child]) continue;
      Path longer = path;
      longer.emplace_back(node, place);
      if (moves) paths[child] = longer;
      if (!moves) is_first[child] = true;
      queue.emplace_back(child, std::move(longer), moves);
    }
  }
  return paths;
}

/// This counts all that lies to the left of a path which ends at this level.
Tally left_of(PrefixWeights& weights, const Path& path, std::size_t level) {
  Tally left;
  for (auto step = path.rbegin(); step != path.rend(); ++step, ++level) {
    for (const NormalForm::Node child : std::span(weights.form().rules[step->first]).first(step->second))
      left += weights.blocks(level)[child];
  }
  return left;
}

/// The result is the number of levels after which the node comes first in its own block, or 0 if it never
/// does.
std::size_t first_child_cycle(const NormalForm& form, NormalForm::Node node) {
  NormalForm::Node first = node;
  for (std::size_t levels = 1; levels <= form.rules.size(); ++levels) {
    first = form.rules[first].front();
    if (first == node) return levels;
  }
  return 0;
}

/// The blocks' weights are bounded. A prefix that is followed by its own first node can be used again at any
/// sparse set of levels, so if its weight does not tend to 0, those add up.
void add_up_returns(PrefixWeights& weights, Trend& sides) {
  const NormalForm& form = weights.form();
  for (NormalForm::Node node = 0; node < form.rules.size() && !(sides.rises && sides.falls); ++node) {
    const std::size_t cycle = form.phase[node] == 0 ? first_child_cycle(form, node) : 0;
    const Path loop = cycle > 0 ? paths_from(form, node)[node] : Path();
    if (loop.empty()) continue;
    Path path = loop;
    while (path.size() % cycle != 0) path.insert(path.end(), loop.begin(), loop.end());
    const auto trend = weights.progression(cycle, false).trend([&](std::size_t index) {
      return left_of(weights, path, weights.settled() + index * cycle);
    });
    if (!trend || trend->size == Trend::Size::tends_to_zero) continue;
    sides.rises = sides.rises || trend->rises;
    sides.falls = sides.falls || trend->falls;
  }
}

/// Two nodes get one class if their images are equal after the returned number of levels.
std::size_t merge_in_the_end(const NormalForm& form, std::vector<std::uint32_t>& classes) {
  classes.resize(form.rules.size());
  std::iota(classes.begin(), classes.end(), 0);
  for (std::size_t levels = 0, count = classes.size();; ++levels) {
    Names<std::vector<std::uint32_t>> names;
    std::vector<std::uint32_t> coarser;
    for (std::vector<std::uint32_t> image : form.rules) {
      for (std::uint32_t& child : image) child = classes[child];
      coarser.push_back(names(std::move(image)));
    }
    if (std::exchange(count, names.size()) == names.size()) return levels;
    classes = std::move(coarser);
  }
}

}  // namespace

Trend unbounded_sides(PrefixWeights& weights) {
  Trend sides;
  if (weights.is_contracting()) return sides;
  const NormalForm& form = weights.form();
  const std::vector<Path> paths = paths_from(form, form.start);
  bool is_bounded = true;
  for (NormalForm::Node node = 0; node < form.rules.size() && !(sides.rises && sides.falls); ++node) {
    if (form.phase[node] != 0) continue;
    for (const int copies : {0, 1}) {
      const auto trend = weights.progression(form.power, false).trend([&](std::size_t index) {
        const std::size_t level = weights.settled() + index * form.power;
        return left_of(weights, paths[node], level) += copies * weights.blocks(level)[node];
      });
      is_bounded = is_bounded && trend && trend->size != Trend::Size::unbounded;
      if (!trend || trend->size != Trend::Size::unbounded) continue;
      sides.rises = sides.rises || trend->rises;
      sides.falls = sides.falls || trend->falls;
    }
  }
  if (is_bounded) add_up_returns(weights, sides);
  return sides;
}

std::optional<std::size_t> level_of_beaten_prefixes(PrefixWeights& weights, int sign) {
  const NormalForm& form = weights.form();
  std::vector<std::uint32_t> classes;
  const std::size_t merged_at = merge_in_the_end(form, classes);
  const auto class_of = [&](NormalForm::Node node) { return classes[node]; };
  const std::vector<Path> paths = paths_from(form, form.start);
  for (NormalForm::Node twin = 0; twin < form.rules.size(); ++twin) {
    // The blocks of a twin of the start differ from the start's only in their first block of a low level.
    const std::size_t cycle =
        form.phase[twin] == 0 && !paths[twin].empty() ? first_child_cycle(form, twin) : 0;
    bool is_twin = cycle > 0;
    std::pair pair(form.start, twin);
    for (std::size_t step = 0; step < cycle; ++step) {
      const std::span own(form.rules[pair.first]);
      const std::span other(form.rules[pair.second]);
      is_twin = is_twin && std::ranges::equal(own.subspan(1), other.subspan(1), {}, class_of, class_of);
      pair = {own.front(), other.front()};
    }
    if (!is_twin) continue;
    const std::size_t low = (std::max(merged_at, weights.settled()) + cycle - 1) / cycle * cycle;
    const auto trend = weights.progression(cycle, true).trend([&](std::size_t index) {
      return left_of(weights, paths[twin], low + index * cycle) +=
             weights.blocks(low)[twin] - weights.blocks(low)[form.start];
    });
    if (trend && trend->goes(sign)) return low;
  }
  return std::nullopt;
}

}  // namespace morphic

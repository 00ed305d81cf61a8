#include "morphic_words/factor_recurrence.hpp"

#include <algorithm>

#include "core/format.hpp"
#include "morphic_words/incidence_matrix.hpp"
#include "morphic_words/pansiot_pisot_growth.hpp"
#include "morphic_words/unbounded_powers.hpp"

namespace morphic {
namespace {

/// The exact algebra on more would take minutes.
constexpr std::size_t most_windows = 600;
constexpr std::size_t longest_rotation = 1024;

/// An eventually periodic word is the fixed point of a -> ab, b -> b.
WindowWord periodic_windows(const EventualPeriod& parts) {
  const Integer start = parts.preperiod.size() + parts.period.size();
  return {{{0, start}, {start, start + parts.period.size()}}, {{1, 1}, {0, 1}}};
}

std::optional<WindowWord> windows_of(const MorphicWord& word, const Integer& n, const Budget& budget) {
  if (const auto& parts = word.eventual_period()) return periodic_windows(*parts);
  const auto levels = block_levels(normal_form(word), n, budget);
  if (!levels) return std::nullopt;
  WindowClosure closure(normal_form(word), *levels);
  return closure.close(WindowClosure::first_effort, budget) ? closure.word(most_windows) : std::nullopt;
}

/// Any count above 1 gives two edges, which is enough to tell growth.
Digraph images_as_graph(const Matrix& matrix) {
  Digraph graph(matrix.size());
  for (std::uint32_t a = 0; a < matrix.size(); ++a) {
    for (std::uint32_t b = 0; b < matrix.size(); ++b)
      graph[a].insert(graph[a].end(), std::min<std::uint64_t>(saturate(matrix[a][b]), 2), b);
  }
  return graph;
}

bool lies_in_a_power(const Word& root, const Text& text, const Integer& position, const Integer& n) {
  if (n > root.size() &&
      text.common_prefix(position, position + root.size(), n - root.size()) < n - root.size())
    return false;
  Word square = root;
  square.insert(square.end(), root.begin(), root.end());
  return !std::ranges::search(square, text.letters(position, std::min<std::size_t>(root.size(), saturate(n))))
              .empty();
}

}  // namespace

std::optional<FactorRecurrence> FactorRecurrence::of(const MorphicWord& word, const Integer& n,
                                                     const std::vector<Integer>& firsts,
                                                     const Budget& budget) {
  std::optional<WindowWord> windows = windows_of(word, n, budget);
  if (!windows) return std::nullopt;
  const std::size_t rotation = saturate(cyclicity(support(windows->images)));
  if (rotation > longest_rotation) return std::nullopt;
  if (rotation > 1) windows->images = matrix_power(windows->images, rotation);
  const TextPtr text = word.prefix(windows->blocks.back().to + n, budget);
  OccurrenceCounter counter(dynamic_cast<const Grammar&>(*text), n, firsts, windows->blocks, budget);

  FactorRecurrence recurrence(word, std::move(*windows), rotation * normal_form(word).power,
                              std::move(counter));
  for (const Integer& first : firsts) recurrence.cells_.push_back(recurrence.counter_.cell_of(first));
  recurrence.kinds_.assign(firsts.size(), Occurs::infinitely_often);
  if (!word.eventual_period() && !analyze_growth(word).primitive) {
    recurrence.find_avoided_by_blocks();
    for (const Word& root : unbounded_powers(word, budget)) {
      for (std::size_t i = 0; i < firsts.size(); ++i) {
        if (recurrence.kinds_[i] == Occurs::infinitely_often && !lies_in_a_power(root, *text, firsts[i], n))
          recurrence.kinds_[i] = Occurs::with_unbounded_gaps;
      }
    }
  }
  recurrence.find_transient(n);
  return recurrence;
}

std::vector<bool> FactorRecurrence::held_by(const std::vector<bool>& windows) const {
  Weights weights;
  for (const bool is_taken : windows) weights.emplace_back(Integer(is_taken ? 1 : 0));
  const Weights counts = counter_(weights);
  std::vector<bool> held;
  held.reserve(cells_.size());
  for (const std::size_t cell : cells_) held.push_back(!counts[cell].is_zero());
  return held;
}

// The word is s U H(U) H(H(U)) ..., where H(s) = s U.
void FactorRecurrence::find_transient(const Integer& n) {
  Digraph graph = images_as_graph(windows_.images);
  graph[0].erase(graph[0].begin());
  const std::vector<bool> recurring = reachable_from(graph, on_cycles(graph));
  const std::vector<bool> held = held_by(recurring);
  for (std::size_t i = 0; i < held.size(); ++i) kinds_[i] = held[i] ? kinds_[i] : Occurs::finitely_often;

  std::vector<Integer> counts(graph.size());
  counts[0] = 1;
  for (std::vector<bool> passing(graph.size(), true);;) {
    std::vector<bool> next(graph.size());
    for (std::uint32_t window = 0; window < graph.size(); ++window) {
      for (const std::uint32_t child : graph[window])
        next[child] = next[child] || (passing[window] && !recurring[child]);
    }
    if (std::ranges::count(next, true) == 0) break;
    passing = std::move(next);
    counts = times(counts, windows_.images, support(windows_.images));
  }
  transient_length_ = n;
  for (std::size_t window = 0; window < graph.size(); ++window)
    transient_length_ += counts[window] * (windows_.blocks[window].to - windows_.blocks[window].from);
}

// The images of a growing window are ever longer factors, and hold only the windows that it reaches.
void FactorRecurrence::find_avoided_by_blocks() {
  const Digraph graph = images_as_graph(windows_.images);
  const std::vector<bool> growing = growing_nodes(graph);
  const Components components = strong_components(graph);
  for (const auto& members : components.members) {
    const auto leads_on = [&](std::uint32_t window) {
      return std::ranges::any_of(graph[window], [&](std::uint32_t child) {
        return growing[child] && components.of_vertex[child] != components.of_vertex[window];
      });
    };
    if (!growing[members[0]] || std::ranges::any_of(members, leads_on)) continue;
    const std::vector<bool> held = held_by(reachable_from(graph, members));
    for (std::size_t i = 0; i < held.size(); ++i)
      kinds_[i] = held[i] ? kinds_[i] : Occurs::with_unbounded_gaps;
  }
}

std::optional<FactorRecurrence::Frequencies> FactorRecurrence::frequencies(const Budget& budget) const {
  auto weights =
      limiting_weights(windows_.images, std::cref(counter_), budget, pow(analyze_growth(word_).rate, steps_));
  if (!weights) return std::nullopt;
  std::vector<Integer> sizes(weights->size());
  for (const std::size_t cell : cells_) ++sizes[cell];
  Algebraic total;
  for (std::size_t cell = 0; cell < sizes.size(); ++cell)
    total = total + (*weights)[cell] * Algebraic(sizes[cell]);
  return Frequencies{std::move(*weights), std::move(total), cells_};
}

}  // namespace morphic

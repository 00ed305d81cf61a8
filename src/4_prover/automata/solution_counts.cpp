#include "automata/solution_counts.hpp"

#include <algorithm>
#include <numeric>

#include "automata/moore_minimization.hpp"
#include "automata/relation.hpp"
#include "automata/symbol_map.hpp"
#include "core/strong_components.hpp"

namespace morphic {

SolutionCounts::SolutionCounts(const Automaton& predicate, const std::vector<std::size_t>& by,
                               const Budget& budget)
    : is_lsd_(can_pad(predicate.tracks) && predicate.tracks[0].is_lsd()) {
  std::vector<Symbol> strides(predicate.tracks.size());
  Symbol matrices = 1;
  for (std::size_t i = by.size(); i-- > 0;) {
    strides[by[i]] = matrices;
    matrices *= static_cast<Symbol>(predicate.tracks[by[i]].digits.size());
  }
  const Automaton closed = close_padding(predicate, budget);
  const Automaton graph = is_lsd_ ? transposed(closed) : closed;
  const auto memory =
      budget.reserve(std::uint64_t{matrices} * graph.size() * 48 + graph.transitions.size() * 96,
                     "the matrices of the count");
  const SymbolMap matrix_of(graph, strides);
  msd_.matrices.assign(matrices, LinearRepresentation::SparseMatrix(graph.size()));
  for (State state = 0; state < graph.size(); ++state) {
    for (const auto [symbol, target] : graph.from(state)) ++msd_.matrices[matrix_of(symbol)][state][target];
    (is_lsd_ ? msd_.final : msd_.initial).emplace_back(state == 0 ? 1 : 0);
    (is_lsd_ ? msd_.initial : msd_.final).emplace_back(graph.labels[state] != 0 ? 1 : 0);
  }
  read_.push_back({0, {}, std::vector<bool>(graph.size())});
  if (can_pad(graph.tracks)) pad(graph);
  read_[0].finite = msd_.initial;
}

// The other tracks may start earlier, with any symbol but all zeros, while the tracks `by` read zeros. Such
// paths are infinitely many to the states that they reach through a cycle.
void SolutionCounts::pad(const Automaton& graph) {
  const auto& zeros = msd_.matrices[0];
  LinearRepresentation::Vector paths = times(msd_.initial, zeros);
  Digraph steps(graph.size());
  for (State state = 0; state < graph.size(); ++state) {
    for (const auto& [target, count] : zeros[state]) steps[state].push_back(static_cast<State>(target));
    for (const auto [symbol, target] : graph.from(state))
      paths[target] -= symbol == 0 ? msd_.initial[state] : 0;
  }
  std::vector<bool>& infinite = read_[0].infinite;
  const Components components = strong_components(steps);
  for (std::size_t component = components.members.size(); component-- > 0;) {
    const auto& members = components.members[component];
    const bool is_endless = std::ranges::any_of(members, [&](State state) {
      return infinite[state] || (components.cyclic[component] && paths[state] != 0);
    });
    for (const State state : members) {
      infinite[state] = is_endless;
      if (!is_endless) msd_.initial[state] += paths[state];
      for (const auto& [target, count] : zeros[state]) {
        infinite[target] = infinite[target] || is_endless;
        if (!is_endless) paths[target] += paths[state] * count;
      }
    }
  }
}

bool SolutionCounts::has_infinite_counts() const { return std::ranges::count(read_[0].infinite, true) > 0; }

std::optional<Integer> SolutionCounts::count(const std::vector<Symbol>& word) {
  const auto rest = std::ranges::mismatch(word, std::span(read_).subspan(1), {}, {}, &Reading::symbol).in1;
  read_.resize(static_cast<std::size_t>(rest - word.begin()) + 1);
  // Only the readings of the shorter words are kept, which bounds the memory.
  constexpr std::size_t most_kept = 64;
  Reading at = read_.back();
  for (const Symbol symbol : std::span(rest, word.end())) {
    const auto& matrix = msd_.matrices[symbol];
    Reading next{symbol, times(at.finite, matrix), std::vector<bool>(matrix.size())};
    for (std::size_t state = 0; state < matrix.size(); ++state) {
      if (!at.infinite[state]) continue;
      for (const auto& [target, count] : matrix[state]) next.infinite[target] = true;
    }
    at = std::move(next);
    if (read_.size() <= most_kept) read_.push_back(at);
  }
  for (std::size_t state = 0; state < at.infinite.size(); ++state) {
    if (at.infinite[state] && msd_.final[state] != 0) return std::nullopt;
  }
  return std::inner_product(at.finite.begin(), at.finite.end(), msd_.final.begin(), Integer(0));
}

}  // namespace morphic

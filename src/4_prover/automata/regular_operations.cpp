#include "automata/regular_operations.hpp"

#include <algorithm>
#include "automata/moore_minimization.hpp"
#include "automata/subset_construction.hpp"
#include "core/numbering.hpp"

namespace morphic {
namespace {

/// Appends a copy of `part`. A transition into an accepting state may also go on to each of `afterwards`.
void append(Automaton& graph, const Automaton& part, bool may_end, const std::vector<State>& afterwards) {
  const State offset = graph.size();
  for (State state = 0; state < part.size(); ++state) {
    for (const auto [symbol, target] : part.from(state)) {
      graph.transitions.push_back({symbol, target + offset});
      if (part.labels[target] == 0) continue;
      for (const State next : afterwards) graph.transitions.push_back({symbol, next});
    }
    graph.close_state(may_end ? part.labels[state] : 0);
  }
}

/// Adds the pairs of states that a common word leads to. b may be nondeterministic, but must be sorted.
std::vector<std::pair<State, State>> reached_pairs(const Automaton& a, const Automaton& b,
                                                   std::vector<std::pair<State, State>> pairs,
                                                   const Budget& budget) {
  Numbering seen;
  Budget::Reservation memory = budget.reserve(0, "a quotient of automata");
  for (const auto& [left, right] : pairs) seen.insert(std::uint64_t{left} << 32U | right);
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    if (i % 4096 == 0) budget.check("building a quotient");
    memory.resize(2 * seen.bytes());
    const auto [left, right] = pairs[i];
    for (const Transition& own : a.from(left)) {
      for (const Transition& other :
           std::ranges::equal_range(b.from(right), own.symbol, {}, &Transition::symbol)) {
        if (seen.insert(std::uint64_t{own.target} << 32U | other.target).second)
          pairs.emplace_back(own.target, other.target);
      }
    }
  }
  return pairs;
}

}  // namespace

Automaton unite(const std::vector<Automaton>& parts, const Budget& budget) {
  Nfa nfa{Automaton{parts.front().tracks}, {}};
  for (const Automaton& part : parts) {
    nfa.initial.push_back(nfa.graph.size());
    append(nfa.graph, part, true, {});
  }
  return determinize(nfa, budget);
}

// The parts are joined in halves, so that a long literal does not cost the square of its length.
Automaton concatenate(std::span<const Automaton> parts, const Budget& budget) {
  if (parts.size() == 1) return parts.front();
  const Automaton first = concatenate(parts.first(parts.size() / 2), budget);
  Nfa nfa{Automaton{first.tracks}, {0}};
  if (first.labels[0] != 0) nfa.initial.push_back(first.size());
  append(nfa.graph, first, false, {first.size()});
  append(nfa.graph, concatenate(parts.subspan(parts.size() / 2), budget), true, {});
  return determinize(nfa, budget);
}

Automaton repeat(const Automaton& automaton, const Budget& budget) {
  Nfa nfa{Automaton{automaton.tracks}, {0}};
  append(nfa.graph, automaton, true, {0});
  return determinize(nfa, budget);
}

Automaton right_quotient(Automaton a, const Automaton& b, const Budget& budget) {
  std::vector<std::pair<State, State>> ends;
  for (State left = 0; left < a.size(); ++left) {
    for (State right = 0; right < b.size() && a.labels[left] != 0; ++right) {
      if (b.labels[right] != 0) ends.emplace_back(left, right);
    }
  }
  Automaton backward = transposed(b);
  for (State state = 0; state < b.size(); ++state)
    std::ranges::sort(
        std::span(backward.transitions).subspan(backward.starts[state], backward.from(state).size()));
  const auto pairs = reached_pairs(transposed(a), backward, std::move(ends), budget);
  std::ranges::fill(a.labels, 0);
  for (const auto& [left, right] : pairs) a.labels[left] |= right == 0 ? 1U : 0U;
  return minimize(a, budget);
}

Automaton left_quotient(const Automaton& a, const Automaton& b, const Budget& budget) {
  Nfa nfa{a, {}};
  for (const auto& [left, right] : reached_pairs(a, b, {{0, 0}}, budget)) {
    if (b.labels[right] != 0) nfa.initial.push_back(left);
  }
  return determinize(nfa, budget);
}

Automaton on_tracks(const Automaton& automaton, const Tracks& tracks, const Budget& budget) {
  const SymbolCode old_code(automaton.tracks);
  const SymbolCode code(tracks);
  Automaton result{tracks};
  for (State state = 0; state < automaton.size(); ++state) {
    for (const auto [symbol, target] : automaton.from(state)) {
      Symbol moved = 0;
      std::size_t track = 0;
      for (; track < tracks.size(); ++track) {
        const std::vector<int>& digits = tracks[track].digits;
        const auto place =
            std::ranges::equal_range(digits, automaton.tracks[track].digits[old_code.digit(symbol, track)]);
        if (place.empty()) break;
        moved += static_cast<Symbol>(place.begin() - digits.begin()) * code.stride(track);
      }
      if (track == tracks.size()) result.transitions.push_back({moved, target});
    }
    result.close_state(automaton.labels[state]);
  }
  return minimize(result, budget);
}

}  // namespace morphic

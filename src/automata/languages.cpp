#include "automata/languages.hpp"

#include "automata/determinize.hpp"

namespace morphic {
namespace {

/// Appends a copy of `part`. A transition into one of its accepting states may also go on to each of
/// `afterwards`.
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

}  // namespace

Automaton unite(const std::vector<Automaton>& parts, const Budget& budget) {
  Nfa nfa{Automaton{parts.front().tracks}, {}};
  for (const Automaton& part : parts) {
    nfa.initial.push_back(nfa.graph.size());
    append(nfa.graph, part, true, {});
  }
  return determinize(nfa, budget);
}

// In halves, so that a long literal does not cost the square of its length.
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

}  // namespace morphic

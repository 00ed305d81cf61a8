// Projection and renaming change the tracks of a relation (relation.hpp), and then restore its padding.

#include <algorithm>
#include <numeric>

#include "automata/moore_minimization.hpp"
#include "automata/relation.hpp"
#include "automata/symbol_map.hpp"
#include "morphic/core/error.hpp"

namespace morphic {
namespace {

/// Visits what `pending` reaches by all-zero symbols. It goes on from a state only if `enter` finds it new.
template <class Enter>
void follow_zeros(const Automaton& graph, std::vector<State> pending, Enter enter) {
  while (!pending.empty()) {
    const State state = pending.back();
    pending.pop_back();
    for (const auto [symbol, target] : graph.from(state)) {
      if (symbol == 0 && enter(state, target)) pending.push_back(target);
    }
  }
}

/// Lets leading zeros be dropped and added.
void free_leading_zeros(Nfa& nfa) {
  Automaton& graph = nfa.graph;
  std::vector<bool> seen(graph.size());
  seen[0] = true;
  follow_zeros(graph, {0}, [&](State /*from*/, State to) {
    if (seen[to]) return false;
    seen[to] = true;
    nfa.initial.push_back(to);
    return true;
  });
  nfa.initial.push_back(graph.size());
  for (const State state : nfa.initial) graph.transitions.push_back({0, state});
  graph.close_state(0);
}

/// Lets trailing zeros be dropped.
void forgive_trailing_zeros(Automaton& graph) {
  std::vector<State> all(graph.size());
  std::iota(all.begin(), all.end(), 0);
  follow_zeros(transposed(graph), all, [&](State from, State to) {
    if (graph.labels[to] >= graph.labels[from]) return false;
    graph.labels[to] = graph.labels[from];
    return true;
  });
}

Relation projection(const Relation& relation, const Variables& quantified, bool any_length,
                    const Budget& budget, const Method& shortcut) {
  const Automaton& automaton = relation.automaton;
  Relation result;
  Tracks tracks;
  for (std::size_t track = 0; track < relation.variables.size(); ++track) {
    if (std::ranges::find(quantified, relation.variables[track]) != quantified.end()) continue;
    result.variables.push_back(relation.variables[track]);
    tracks.push_back(automaton.tracks[track]);
  }
  if (result.variables == relation.variables) return relation;
  if (tracks.empty()) return {from_lists({}, {*std::ranges::max_element(automaton.labels)}, {{}})};

  const SymbolCode code(tracks);
  std::vector<Symbol> strides;
  for (const Variable variable : relation.variables)
    strides.push_back(result.has(variable) ? code.stride(result.track_of(variable)) : 0);
  const SymbolMap projected(automaton, strides);
  Nfa nfa{automaton, {0}};
  nfa.graph.tracks = tracks;
  for (Transition& transition : nfa.graph.transitions) transition.symbol = projected(transition.symbol);
  if (any_length && can_pad(tracks) && tracks[0].is_lsd()) forgive_trailing_zeros(nfa.graph);
  if (any_length && can_pad(tracks) && !tracks[0].is_lsd()) free_leading_zeros(nfa);
  result.automaton = determinize(nfa, budget, shortcut);
  return result;
}

}  // namespace

bool Relation::has(Variable variable) const { return std::ranges::binary_search(variables, variable); }

std::size_t Relation::track_of(Variable variable) const {
  return static_cast<std::size_t>(std::ranges::lower_bound(variables, variable) - variables.begin());
}

Relation truth(bool value) { return {single_state({}, value)}; }

Relation by_position(Automaton automaton) {
  Variables variables(automaton.tracks.size());
  std::iota(variables.begin(), variables.end(), 0);
  return {std::move(automaton), std::move(variables)};
}

bool can_pad(const Tracks& tracks) {
  return !tracks.empty() && std::ranges::all_of(tracks, [&](const Track& track) {
    return track.is_number() && track.is_lsd() == tracks[0].is_lsd();
  });
}

Relation on_variables(const Automaton& automaton, const Variables& variables, const Budget& budget) {
  Relation result{{}, variables};
  std::ranges::sort(result.variables);
  result.variables.erase(std::unique(result.variables.begin(), result.variables.end()),
                         result.variables.end());
  if (result.variables == variables) return {automaton, variables};

  const auto first_track = [&](Variable variable) {
    return static_cast<std::size_t>(std::ranges::find(variables, variable) - variables.begin());
  };
  for (const Variable variable : result.variables)
    result.automaton.tracks.push_back(automaton.tracks[first_track(variable)]);
  const SymbolCode old_code(automaton.tracks);
  const SymbolCode new_code(result.automaton.tracks);
  std::vector<Symbol> strides(variables.size());
  std::vector<std::pair<std::size_t, std::size_t>> twins;
  for (std::size_t track = 0; track < variables.size(); ++track) {
    const std::size_t first = first_track(variables[track]);
    if (first == track) {
      strides[track] = new_code.stride(result.track_of(variables[track]));
    } else if (automaton.tracks[first].digits == automaton.tracks[track].digits) {
      twins.emplace_back(first, track);
    } else {
      throw InputError("one variable is read with two different sets of digits");
    }
  }
  const SymbolMap moved(automaton, strides);
  for (State state = 0; state < automaton.size(); ++state) {
    for (const Transition& transition : automaton.from(state)) {
      const auto agree = [&](const auto& pair) {
        return old_code.digit(transition.symbol, pair.first) ==
               old_code.digit(transition.symbol, pair.second);
      };
      if (std::ranges::all_of(twins, agree))
        result.automaton.transitions.push_back({moved(transition.symbol), transition.target});
    }
    std::ranges::sort(std::span(result.automaton.transitions).subspan(result.automaton.starts.back()));
    result.automaton.close_state(automaton.labels[state]);
  }
  result.automaton = minimize(result.automaton, budget);
  return result;
}

Relation exists(const Relation& relation, const Variables& quantified, const Budget& budget,
                const Method& shortcut) {
  return projection(relation, quantified, true, budget, shortcut);
}

Relation exists_of_equal_length(const Relation& relation, const Variables& quantified, const Budget& budget) {
  return projection(relation, quantified, false, budget, {});
}

Automaton close_padding(const Automaton& automaton, const Budget& budget) {
  if (!can_pad(automaton.tracks)) return automaton;
  if (!automaton.tracks[0].is_lsd()) {
    if (automaton.next(0, 0) == 0) return automaton;
    Nfa nfa{automaton, {0}};
    free_leading_zeros(nfa);
    return determinize(nfa, budget);
  }
  Automaton shortened = automaton;
  forgive_trailing_zeros(shortened);
  // From each labelled state, zeros may also lead to a new state that keeps the label.
  Nfa nfa{Automaton{automaton.tracks}, {0}};
  for (State state = 0; state < automaton.size(); ++state) {
    nfa.graph.transitions.insert(nfa.graph.transitions.end(), automaton.from(state).begin(),
                                 automaton.from(state).end());
    if (const Label label = shortened.labels[state]; label != 0)
      nfa.graph.transitions.push_back({0, automaton.size() + label - 1});
    nfa.graph.close_state(shortened.labels[state]);
  }
  for (Label label = 1, last = *std::ranges::max_element(automaton.labels); label <= last; ++label) {
    nfa.graph.transitions.push_back({0, nfa.graph.size()});
    nfa.graph.close_state(label);
  }
  return determinize(nfa, budget);
}

}  // namespace morphic

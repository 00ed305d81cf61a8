#include "automata/dekking_transduction.hpp"

#include <algorithm>
#include <numeric>
#include "automata/moore_minimization.hpp"
#include "core/format.hpp"

namespace morphic {
namespace {

/// A map says where some letters take each of the transducer's states, or no_state if nowhere.
using StateMap = std::vector<State>;

/// Level k has the map of the block k digits below each state of the word. The levels eventually repeat.
struct BlockMaps {
  std::vector<std::vector<StateMap>> levels;
  std::size_t repeats_from = 0;

  BlockMaps(const Dfao& word, const Transducer& transducer, const Budget& budget) {
    const Automaton& automaton = word.automaton;
    StateMap identity(transducer.moves.size());
    std::iota(identity.begin(), identity.end(), 0);
    std::vector<StateMap> level(automaton.size(), identity);
    for (State state = 0; state < automaton.size(); ++state) {
      for (State from = 0; from < identity.size() && automaton.labels[state] != 0; ++from) {
        const auto move = transducer.moves[from].find(word.outputs[automaton.labels[state] - 1]);
        level[state][from] = move == transducer.moves[from].end() ? no_state : move->second.target;
      }
    }
    Budget::Reservation memory = budget.reserve(0, "the transducer's blocks");
    std::map<std::vector<StateMap>, std::size_t> seen;
    while (seen.try_emplace(level, levels.size()).second) {
      budget.check("transducing");
      memory.resize(seen.size() * automaton.size() * (100 + 8 * identity.size()));
      levels.push_back(level);
      for (State state = 0; state < automaton.size(); ++state) {
        level[state] = identity;
        for (const Transition& child : automaton.from(state)) {
          for (State& at : level[state]) at = after(levels.size() - 1, child.target, at);
        }
      }
    }
    repeats_from = seen[level];
  }

  [[nodiscard]] State after(std::size_t level, State block, State from) const {
    return from == no_state ? from : levels[level][block][from];
  }
};

}  // namespace

// A state of the result is one of the word's, and the transducer's in front of its block, for each number of
// digits that may remain (Dekking 1994).
Dfao transduce(const Dfao& word, const Transducer& transducer, const Budget& budget) {
  const Automaton& automaton = word.automaton;
  const BlockMaps blocks(word, transducer, budget);
  using Place = std::pair<State, std::vector<State>>;
  std::map<Place, State> numbers{{{0, std::vector<State>(blocks.levels.size())}, 0}};
  std::vector<const Place*> places{&numbers.begin()->first};
  Budget::Reservation memory = budget.reserve(0, "the transduced word");
  Dfao result{Automaton{automaton.tracks}, {}};
  for (std::size_t i = 0; i < places.size(); ++i) {
    budget.check("transducing");
    memory.resize(places.size() * (150 + 4 * blocks.levels.size()) + result.automaton.growing_bytes());
    const auto& [state, before] = *places[i];
    std::vector<State> below(before.begin() + 1, before.end());
    below.push_back(before[blocks.repeats_from]);
    for (const auto [symbol, target] : automaton.from(state)) {
      const auto [entry, is_new] = numbers.try_emplace({target, below}, places.size());
      if (is_new) places.push_back(&entry->first);
      result.automaton.transitions.push_back({symbol, entry->second});
      for (std::size_t level = 0; level < below.size(); ++level)
        below[level] = blocks.after(level, target, below[level]);
    }
    const Label label = before[0] == no_state ? 0 : automaton.labels[state];
    if (label != 0 && !transducer.moves[before[0]].contains(word.outputs[label - 1]))
      throw InputError(
          fmt::format("the transducer meets the letter {} in a state that has no transition for it",
                      word.outputs[label - 1]));
    result.automaton.close_state(
        label == 0 ? 0 : result.label_for(transducer.moves[before[0]].at(word.outputs[label - 1]).output));
  }
  result.automaton = minimize(result.automaton, budget);
  return result;
}

}  // namespace morphic

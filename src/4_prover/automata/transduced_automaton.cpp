#include "automata/transduced_automaton.hpp"

#include "automata/moore_minimization.hpp"
#include "built_words/dekking_construction.hpp"
#include "core/format.hpp"

namespace morphic {

// The states of the word's automaton are the letters of a morphism, and its transitions spell their images.
Dfao transduce(const Dfao& word, const Transducer& transducer, const Budget& budget) {
  const Automaton& automaton = word.automaton;
  const auto move_of = [&](State node, State state) {
    const std::int64_t letter = word.outputs[automaton.labels[node] - 1];
    const auto move = transducer.moves[state].find(letter);
    if (move != transducer.moves[state].end()) return move->second;
    throw InputError(
        fmt::format("the transducer meets the letter {} in a state that has no transition for it", letter));
  };
  const auto after_letter = [&](State node, State state) {
    return automaton.labels[node] == 0 ? state : move_of(node, state).target;
  };
  Digraph images(automaton.size());
  for (State node = 0; node < images.size(); ++node) {
    for (const Transition& child : automaton.from(node)) images[node].push_back(child.target);
  }
  const auto rules = BlockActions(images, 0, after_letter, budget).rules(images, 0, 1, UINT64_MAX).value();
  Dfao result{Automaton{automaton.tracks}, {}};
  for (std::size_t letter = 0; letter < rules.images.size(); ++letter) {
    const auto [node, state] = rules.meanings[letter];
    for (std::size_t i = 0; i < images[node].size(); ++i)
      result.automaton.transitions.push_back({automaton.from(node)[i].symbol, rules.images[letter][i]});
    result.automaton.close_state(automaton.labels[node] == 0 ? 0
                                                             : result.label_for(move_of(node, state).output));
  }
  result.automaton = minimize(result.automaton, budget);
  return result;
}

}  // namespace morphic

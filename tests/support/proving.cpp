#include "support/proving.hpp"

#include <algorithm>

#include "automata/moore_minimization.hpp"

namespace morphic::test {

bool Session::same_automaton(const std::string& a, const std::string& b, bool with_outputs) {
  const TrackResolver resolver = library_of(prover).systems().resolver();
  if (!with_outputs)
    return same_language(read_predicate({a, "a"}, resolver, {}), read_predicate({b, "b"}, resolver, {}));
  Dfao first = read_dfao({a, "a"}, resolver, {});
  Dfao second = read_dfao({b, "b"}, resolver, {});
  for (Label& label : second.automaton.labels) label = first.label_for(second.outputs[label - 1]);
  return same_language(minimize(first.automaton, {}), minimize(second.automaton, {}));
}

std::vector<Symbol> tuple_word(const System& system, const std::vector<Integer>& values,
                               std::size_t padding) {
  std::size_t length = 0;
  for (const Integer& value : values) length = std::max(length, system.encode(value).size());
  std::vector<Symbol> word(length + padding);
  for (const Integer& value : values) {
    std::vector<Symbol> digits = system.encode(value);
    digits.insert(system.track().is_lsd() ? digits.end() : digits.begin(), word.size() - digits.size(), 0);
    for (std::size_t i = 0; i < word.size(); ++i)
      word[i] = word[i] * static_cast<Symbol>(system.track().digits.size()) + digits[i];
  }
  return word;
}

std::optional<Integer> value_at(const Automaton& function, const Ranking& ranking, const Integer& n) {
  // A shortest y is longer than n by less than the number of states.
  std::vector<Symbol> digits = ranking.encode(n);
  digits.insert(digits.begin(), function.size(), 0);
  const auto radix = static_cast<Symbol>(function.tracks[0].digits.size());
  // A layer maps each state to y's digit and the state before.
  std::vector<std::map<State, Transition>> layers(1, {{0, {}}});
  for (const Symbol digit : digits) {
    std::map<State, Transition> next;
    for (const auto& entry : layers.back()) {
      for (const auto [symbol, target] : function.from(entry.first)) {
        if (symbol / radix == digit) next.try_emplace(target, Transition{symbol % radix, entry.first});
      }
    }
    layers.push_back(std::move(next));
  }
  const auto end = std::ranges::find_if(layers.back(),
                                        [&](const auto& entry) { return function.labels[entry.first] != 0; });
  if (end == layers.back().end()) return std::nullopt;
  State state = end->first;
  for (std::size_t i = digits.size(); i > 0; --i) {
    const Transition back = layers[i].at(state);
    digits[i - 1] = back.symbol;
    state = back.target;
  }
  return ranking.decode(digits);
}

}  // namespace morphic::test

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

}  // namespace morphic::test

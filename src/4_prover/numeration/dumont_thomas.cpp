#include "numeration/dumont_thomas.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "automata/moore_minimization.hpp"
#include "core/strings.hpp"
#include "morphic/core/error.hpp"
#include "morphisms/fixed_point.hpp"
#include "morphisms/normal_form.hpp"
#include "numeration/adder.hpp"

namespace morphic {
namespace {

/// It presents a word as the letter-to-letter image of a fixed point. States are found as they are needed.
struct Presentation {
  std::function<std::vector<State>(State)> image;
  std::function<Letter(State)> letter;
  State start;
};

void require_few_digits(const std::vector<State>& image) {
  if (image.size() > max_radix)
    throw LimitError(fmt::format(
        "a numeration system may have at most {} digits, and an image here is longer", max_radix));
}

std::vector<State> iterated(State start, const Digraph& rules, unsigned power) {
  std::vector<State> image{start};
  for (unsigned step = 0; step < power; ++step) {
    for (const State state : std::exchange(image, {})) {
      image.insert(image.end(), rules[state].begin(), rules[state].end());
      require_few_digits(image);
    }
  }
  return image;
}

/// The morphism's own letters serve if the coding gives one letter for each, and the first is not erased.
std::optional<Presentation> by_own_letters(const MorphicWord& word) {
  const OwnRules& rules = own_rules(word);
  const auto image = [&rules](State letter) { return iterated(letter, rules.images, rules.power); };
  std::vector<State> letters{rules.start};
  for (std::size_t i = 0; i < letters.size(); ++i) {
    if (rules.outputs[letters[i]].size() != 1) return std::nullopt;
    for (const State next : image(letters[i])) {
      if (std::ranges::find(letters, next) == letters.end()) letters.push_back(next);
    }
  }
  if (image(rules.start).front() != rules.start) return std::nullopt;
  return Presentation{image, [&rules](State letter) { return rules.outputs[letter][0]; }, rules.start};
}

/// Each node becomes a letter for each letter of its output. The first takes the whole image, and the others
/// none, which adds no eigenvalue but 0. Those others are numbered after the nodes, by what they show.
Presentation by_split_letters(const NormalForm& form) {
  const auto nodes = static_cast<State>(form.rules.size());
  const auto image = [&form, nodes](State state) {
    std::vector<State> split;
    for (const State node : state < nodes ? iterated(state, form.rules, form.power) : std::vector<State>()) {
      split.push_back(node);
      for (const Letter letter : std::span(form.output[node]).subspan(1)) split.push_back(nodes + letter);
      require_few_digits(split);
    }
    return split;
  };
  return {image,
          [&form, nodes](State state) {
            return state < nodes ? form.output[state][0] : static_cast<Letter>(state - nodes);
          },
          form.start};
}

/// Each state is labelled with the rank of its letter, plus one.
Automaton letter_automaton(const MorphicWord& word) {
  const Presentation presentation = by_own_letters(word).value_or(by_split_letters(normal_form(word)));
  Automaton automaton;
  std::vector<State> states{presentation.start};
  std::size_t radix = 0;
  for (std::size_t i = 0; i < states.size(); ++i) {
    const std::vector<State> image = presentation.image(states[i]);
    radix = std::max(radix, image.size());
    for (Symbol digit = 0; digit < image.size(); ++digit) {
      if (std::ranges::find(states, image[digit]) == states.end()) states.push_back(image[digit]);
      automaton.transitions.push_back(
          {digit, static_cast<State>(std::ranges::find(states, image[digit]) - states.begin())});
    }
    automaton.close_state(presentation.letter(states[i]) + 1U);
  }
  automaton.tracks = {{std::vector<int>(radix)}};
  std::iota(automaton.tracks[0].digits.begin(), automaton.tracks[0].digits.end(), 0);
  return automaton;
}

}  // namespace

SystemPtr dumont_thomas_system(const MorphicWord& word, const std::string& name, const Budget& budget) {
  Automaton valid = letter_automaton(word);
  std::ranges::fill(valid.labels, 1);
  return std::make_shared<System>(name, valid, derive_adder, budget);
}

bool has_integer_letters(const Alphabet& alphabet) {
  for (std::size_t letter = 0; letter < alphabet.size(); ++letter) {
    const std::string& name = alphabet.name(static_cast<Letter>(letter));
    if (!is_integer(name) || name.size() > 9 || std::to_string(std::stoi(name)) != name) return false;
  }
  return true;
}

std::vector<std::int64_t> letter_outputs(const Alphabet& alphabet) {
  std::vector<std::int64_t> outputs(alphabet.size());
  std::iota(outputs.begin(), outputs.end(), 0);
  if (!has_integer_letters(alphabet)) return outputs;
  for (std::int64_t& output : outputs) output = std::stoi(alphabet.name(static_cast<Letter>(output)));
  return outputs;
}

Dfao word_automaton(const MorphicWord& word, const System& system, const Budget& budget) {
  Dfao dfao{letter_automaton(word), {}};
  const std::vector<std::int64_t> outputs = letter_outputs(word.alphabet());
  for (Label& label : dfao.automaton.labels) label = dfao.label_for(outputs[label - 1]);
  if (dfao.automaton.tracks[0].digits != system.track().digits)
    throw InputError(quote(system.name()) + " has been redefined, and is not this word's system");
  dfao.automaton.tracks = {system.track()};
  dfao.automaton = minimize(dfao.automaton, budget);
  return dfao;
}

}  // namespace morphic

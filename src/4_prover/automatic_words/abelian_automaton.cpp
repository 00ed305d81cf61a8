#include "automatic_words/abelian_automaton.hpp"

#include <fmt/format.h>

#include "automata/moore_minimization.hpp"
#include "morphic/core/error.hpp"
#include "numeration/letter_counts.hpp"

namespace morphic {
namespace {

/// On the tracks i, n and i + n, the labels tell apart the Parikh vectors of the factors at i, for each n.
Carries parikh_differences(const Dfao& word, const System& system, const Budget& budget) {
  const Automaton& adder = system.adder(budget);
  const Automaton& letters = word.automaton;
  std::vector<TrackSum> sums{
      {value_of_words(letters, 1), value_of_words(letters, 1), value_of_words(letters, -1)}};
  // The count of the first letter follows from the others.
  for (Label label = 2; label <= word.outputs.size(); ++label)
    sums.push_back({count_of_label(letters, label, 1), count_of_label(letters, label, 1),
                    count_of_label(letters, label, -1)});
  Carries differences;
  try {
    differences = carry_automaton(system.track(), {&letters, &letters, &letters}, sums, "counts of letters",
                                  most_doubtful_counts, budget);
  } catch (const InputError& reason) {
    throw InputError(fmt::format(
        "the word seems not to be balanced, so no automaton is to be expected for its abelian complexity: {}",
        reason.what()));
  }
  Automaton support = differences.automaton;
  for (Label& label : support.labels) label = std::min<Label>(label, 1);
  if (!same_language(minimize(support, budget), adder))
    throw InputError(
        "the automaton for the word's Parikh vectors fails its proof: it leaves out some factors");
  return differences;
}

}  // namespace

Dfao abelian_automaton(const Dfao& word, const System& system, const Budget& budget) {
  enum : Variable { i, n, end };
  const Carries differences = parikh_differences(word, system, budget);
  // The label is the number of differences found so far, plus 1.
  Relation classes = universe({system.track()}, {n}, budget);
  for (Label label = 1; label <= differences.labels; ++label) {
    const Relation occurs = exists(
        exists(by_position(with_label(differences.automaton, label, budget)), {end}, budget), {i}, budget);
    classes = overlay(
        classes, occurs, [](Label found, Label more) { return found == 0 ? 0 : found + more; }, budget);
  }
  Dfao complexity{std::move(classes.automaton), {}};
  for (Label& label : complexity.automaton.labels) label = label == 0 ? 0 : complexity.label_for(label - 1);
  return complexity;
}

}  // namespace morphic

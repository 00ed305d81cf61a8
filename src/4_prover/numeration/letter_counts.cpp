#include "numeration/letter_counts.hpp"

#include <fmt/format.h>

#include "automata/moore_minimization.hpp"
#include "morphic/core/error.hpp"

namespace morphic {

Automaton with_label(Automaton automaton, Label label, const Budget& budget) {
  for (Label& own : automaton.labels) own = own == label ? 1 : 0;
  return minimize(automaton, budget);
}

Addend count_of_label(const Automaton& word, Label label, int sign) {
  Addend addend{sign, {}};
  for (const Label own : word.labels) addend.marked.push_back(own == label);
  return addend;
}

Automaton count_automaton(const Automaton& word, Label label, const System& system, const Budget& budget) {
  const Automaton letters = restrict_to_valid(by_position(word), budget).automaton;
  const Automaton& valid = system.ranking().valid();
  Automaton counts;
  try {
    counts = carry_automaton(system.track(), {&letters, &valid},
                             {{count_of_label(letters, label, 1), value_of_words(valid, -1)}},
                             "counts of letters", most_doubtful_counts, budget)
                 .automaton;
  } catch (const InputError& reason) {
    throw InputError(
        fmt::format("no automaton is to be expected for the counts of this word's letter: {}. `morphic "
                    "occurrences` needs none",
                    reason.what()));
  }

  enum : Variable { n, c, next_n, next_c };
  const auto on = [&](const Automaton& automaton, const Variables& variables) {
    return on_variables(automaton, variables, budget);
  };
  const auto both = [&](const Relation& a, const Relation& b) { return intersect(a, b, budget); };
  const auto implies = [&](const Relation& a, const Relation& b) {
    return subtract(a, b, budget).automaton.is_empty();
  };
  const Relation here = by_position(with_label(letters, label, budget));
  const Relation step = both(on(counts, {n, c}), on(system.successor(budget), {n, next_n}));
  const bool is_proved =
      implies(both(on(system.constant(0), {n}), on(system.constant(0), {c})), on(counts, {n, c})) &&
      implies(subtract(step, here, budget), on(counts, {next_n, c})) &&
      implies(both(both(step, here), on(system.successor(budget), {c, next_c})),
              on(counts, {next_n, next_c})) &&
      both(both(on(counts, {n, c}), on(system.less(budget), {c, next_c})), on(counts, {n, next_c}))
          .automaton.is_empty();
  if (!is_proved)
    throw InputError(
        "the automaton for the counts of this word's letter fails its proof; the word must have an output "
        "for every number, whatever its leading zeros");
  return counts;
}

Automaton position_automaton(const Automaton& word, Label label, const System& system, const Budget& budget) {
  enum : Variable { n, p, before };
  const Relation counted =
      intersect(on_variables(count_automaton(word, label, system, budget), {p, before}, budget),
                on_variables(with_label(word, label, budget), {p}, budget), budget);
  return exists(intersect(counted, on_variables(system.successor(budget), {before, n}, budget), budget),
                {before}, budget)
      .automaton;
}

}  // namespace morphic

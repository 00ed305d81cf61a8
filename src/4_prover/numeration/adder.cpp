#include "numeration/adder.hpp"

#include "core/format.hpp"
#include "morphic/core/error.hpp"
#include "numeration/carry_automaton.hpp"

namespace morphic {

Polynomial counting_recurrence(const Ranking& ranking) {
  return counting_recurrence(ranking.valid(), {value_of_words(ranking.valid(), 1)});
}

Automaton derive_adder(const System& system, const Budget& budget) {
  if (system.is_signed())
    throw InputError(
        fmt::format("a negative base needs its adder, `Custom Bases/{}_addition.txt`", system.name()));
  const Automaton& valid = system.ranking().valid();
  Automaton adder;
  try {
    adder = carry_automaton(system.track(), {&valid, &valid, &valid},
                            {{value_of_words(valid, 1), value_of_words(valid, 1), value_of_words(valid, -1)}},
                            "lengths", 20'000, budget)
                .automaton;
  } catch (const InputError& reason) {
    throw InputError(
        fmt::format("no finite adder is to be expected for {}: {}. The numeric commands (complexity, "
                    "periods, constants) do not need one",
                    system.name(), reason.what()));
  }
  if (const auto failure = check_adder(system, adder, budget)) {
    throw InputError(fmt::format("no adder was found for {}: the candidate fails the condition that {}",
                                 system.name(), *failure));
  }
  return adder;
}

std::optional<std::string> check_adder(const System& system, const Automaton& adder, const Budget& budget) {
  enum : Variable { x, y, z, next_y, other };
  const auto on = [&](const Automaton& automaton, const Variables& variables) {
    return on_variables(automaton, variables, budget);
  };
  const auto both = [&](const Relation& a, const Relation& b) { return intersect(a, b, budget); };
  const auto implies = [&](const Relation& a, const Relation& b) {
    return subtract(a, b, budget).automaton.is_empty();
  };
  const Relation sum = on(adder, {x, y, z});
  const Automaton& successor = system.successor(budget);
  if (!implies(both(universe({system.track()}, {x}, budget), on(system.constant(0), {y})),
               on(adder, {x, y, x})))
    return "x + 0 = x";
  if (!implies(both(both(sum, on(successor, {y, next_y})), on(successor, {z, other})),
               on(adder, {x, next_y, other})))
    return "x + (y+1) = (x+y) + 1";
  if (system.is_signed() && !implies(both(both(sum, on(successor, {next_y, y})), on(successor, {other, z})),
                                     on(adder, {x, next_y, other})))
    return "x + (y-1) = (x+y) - 1";
  if (!both(both(sum, on(system.less(budget), {z, other})), on(adder, {x, y, other})).automaton.is_empty())
    return "x + y has only one value";
  return std::nullopt;
}

}  // namespace morphic

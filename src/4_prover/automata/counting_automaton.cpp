// A state says how many prefixes of i lead to each state of the relation. Each of those can be completed, so
// bounded counts leave finitely many such states.

#include "automata/counting_automaton.hpp"

#include <map>

#include "automata/moore_minimization.hpp"

namespace morphic {

std::optional<Dfao> count_first_track(const Automaton& relation, const Budget& budget) {
  using Multiset = std::map<State, std::int64_t>;
  constexpr std::int64_t max_count = 10'000;
  constexpr std::size_t max_states = 200'000;
  const auto radix = static_cast<Symbol>(relation.tracks[1].digits.size());
  bool overflowed = false;
  const auto step = [&](const Multiset& from, Symbol digit) {
    Multiset to;
    for (const auto& [state, count] : from) {
      for (const auto [symbol, target] : relation.from(state)) {
        if (symbol % radix != digit) continue;
        to[target] += count;
        overflowed = overflowed || to[target] > max_count;
      }
    }
    return to;
  };
  // i may be longer than n, so n first gets leading zeros until more of them change nothing.
  Multiset start{{0, 1}};
  for (Multiset longer = step(start, 0); longer != start && !overflowed; longer = step(start, 0))
    start = std::move(longer);

  Dfao result{Automaton{{relation.tracks[1]}}, {}};
  Budget::Reservation memory = budget.reserve(0, "counting solutions");
  std::uint64_t bytes = 0;
  std::map<Multiset, State> numbers{{start, 0}};
  std::vector<const Multiset*> order{&numbers.begin()->first};
  for (std::size_t index = 0; index < order.size(); ++index) {
    if (overflowed || order.size() > max_states) return std::nullopt;
    budget.check("counting solutions");
    memory.resize(bytes += 64 * (order[index]->size() + 2));
    for (Symbol digit = 0; digit < radix; ++digit) {
      const auto [entry, is_new] = numbers.try_emplace(step(*order[index], digit), order.size());
      if (is_new) order.push_back(&entry->first);
      result.automaton.transitions.push_back({digit, entry->second});
    }
    std::int64_t total = 0;
    for (const auto& [state, count] : *order[index]) total += relation.labels[state] != 0 ? count : 0;
    result.automaton.close_state(total == 0 ? 0 : result.label_for(total));
  }
  result.automaton = minimize(result.automaton, budget);
  return result;
}

}  // namespace morphic

#include "automata/moore_minimization.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include "core/numbering.hpp"

namespace morphic {
namespace {

Automaton without_dead_ends(const Automaton& automaton, const std::vector<bool>& live) {
  Automaton result{automaton.tracks};
  result.transitions.reserve(automaton.transitions.size());
  for (State state = 0; state < automaton.size(); ++state) {
    for (const Transition& transition : automaton.from(state)) {
      if (live[transition.target]) result.transitions.push_back(transition);
    }
    result.close_state(automaton.labels[state]);
  }
  return result;
}

/// Hashes what each state does with ever longer words. A state that is alone with its hash keeps it.
void deepen(const Automaton& automaton, const std::vector<State>& unsettled,
            std::vector<std::uint64_t>& hashes, std::vector<std::uint64_t>& deeper) {
  for (std::size_t i = 0; i < unsettled.size(); ++i) {
    std::uint64_t hash = hashes[unsettled[i]];
    for (const auto [symbol, target] : automaton.from(unsettled[i]))
      hash = (std::rotl(hash, 23) ^ (hashes[target] + symbol)) * 0x9E3779B97F4A7C15ULL;
    deeper[i] = mix_bits(hash + 1);
  }
  for (std::size_t i = 0; i < unsettled.size(); ++i) hashes[unsettled[i]] = deeper[i];
}

/// Finds the least state equivalent to each live one. Equivalent states never differ in their hashes, and the
/// result is checked in full.
std::vector<State> representatives(const Automaton& automaton, const std::vector<bool>& live,
                                   const Budget& budget) {
  constexpr int letters_a_round = 4;
  std::vector<State> leader(automaton.size());
  std::vector<State> unsettled;
  std::vector<std::uint64_t> hashes;
  hashes.reserve(automaton.size());
  for (State state = 0; state < automaton.size(); ++state) {
    if (live[state]) unsettled.push_back(state);
    hashes.push_back(mix_bits(automaton.labels[state] + 1));
  }
  const auto follows_leader = [&](State state) {
    const auto alike = [&](const Transition& a, const Transition& b) {
      return a.symbol == b.symbol && leader[a.target] == leader[b.target];
    };
    return leader[state] == state ||
           (automaton.labels[leader[state]] == automaton.labels[state] &&
            std::ranges::equal(automaton.from(leader[state]), automaton.from(state), alike));
  };
  std::vector<std::uint64_t> deeper(unsettled.size());
  std::vector<State> table;
  std::vector<bool> has_follower(automaton.size());
  do {
    budget.check("minimizing");
    for (int letter = 0; letter < letters_a_round; ++letter) deepen(automaton, unsettled, hashes, deeper);
    table.assign(std::bit_ceil(2 * unsettled.size()), no_state);
    for (const State state : unsettled) {
      std::size_t slot = hashes[state] & (table.size() - 1);
      while (table[slot] != no_state && hashes[table[slot]] != hashes[state])
        slot = (slot + 1) & (table.size() - 1);
      leader[state] = table[slot] = std::min(table[slot], state);
      has_follower[leader[state]] = leader[state] != state;
    }
    std::erase_if(unsettled, [&](State state) { return !has_follower[leader[state]]; });
  } while (!std::ranges::all_of(unsettled, follows_leader));
  return leader;
}

Automaton quotient(const Automaton& automaton, const std::vector<State>& leader) {
  Automaton result{automaton.tracks};
  std::size_t transitions = 0;
  for (State state = 0; state < automaton.size(); ++state)
    transitions += leader[state] == state ? automaton.from(state).size() : 0;
  result.transitions.reserve(transitions);
  std::vector<State> renamed(automaton.size(), no_state);
  std::vector<State> order{0};
  renamed[0] = 0;
  for (std::size_t i = 0; i < order.size(); ++i) {
    for (const auto [symbol, target] : automaton.from(order[i])) {
      State& name = renamed[leader[target]];
      if (name == no_state) {
        name = static_cast<State>(order.size());
        order.push_back(leader[target]);
      }
      result.transitions.push_back({symbol, name});
    }
    result.close_state(automaton.labels[order[i]]);
  }
  return result;
}

}  // namespace

Automaton transposed(const Automaton& automaton) {
  Automaton result{automaton.tracks, automaton.labels, std::vector<Transition>(automaton.transitions.size()),
                   std::vector<std::size_t>(automaton.size() + 1)};
  for (const Transition& transition : automaton.transitions) ++result.starts[transition.target];
  std::partial_sum(result.starts.begin(), result.starts.end(), result.starts.begin());
  for (State state = automaton.size(); state-- > 0;) {
    for (const auto [symbol, target] : automaton.from(state))
      result.transitions[--result.starts[target]] = {symbol, state};
  }
  return result;
}

std::vector<bool> live_states(const Automaton& automaton) {
  // States are numbered breadth-first, so a few sweeps from the end mostly suffice.
  constexpr int most_sweeps = 12;
  std::vector<bool> live(automaton.size());
  std::vector<State> doubtful(automaton.size());
  std::iota(doubtful.rbegin(), doubtful.rend(), 0);
  const auto is_found_live = [&](State state) -> bool {
    return live[state] = automaton.labels[state] != 0 ||
                         std::ranges::any_of(automaton.from(state), [&](const Transition& step) -> bool {
                           return live[step.target];
                         });
  };
  for (int sweep = 0; sweep < most_sweeps; ++sweep) {
    if (std::erase_if(doubtful, is_found_live) == 0) return live;
  }
  const Automaton backward = transposed(automaton);
  std::vector<State> pending;
  std::ranges::copy_if(doubtful, std::back_inserter(pending), is_found_live);
  while (!pending.empty()) {
    const State state = pending.back();
    pending.pop_back();
    for (const Transition& transition : backward.from(state)) {
      if (!live[transition.target]) pending.push_back(transition.target);
      live[transition.target] = true;
    }
  }
  return live;
}

Automaton minimize(const Automaton& automaton, const Budget& budget) {
  const auto working = budget.reserve(automaton.growing_bytes() + std::uint64_t{automaton.size()} * 64,
                                      "minimizing an automaton");
  const std::vector<bool> live = live_states(automaton);
  if (!live[0]) return single_state(automaton.tracks, false);
  if (std::find(live.begin(), live.end(), false) == live.end())
    return quotient(automaton, representatives(automaton, live, budget));
  const Automaton trimmed = without_dead_ends(automaton, live);
  return quotient(trimmed, representatives(trimmed, live, budget));
}

}  // namespace morphic

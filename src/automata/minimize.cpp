#include "automata/minimize.hpp"

#include <algorithm>
#include <numeric>

#include "core/numbering.hpp"

namespace morphic {
namespace {

/// The same states, without the transitions into dead ones.
Automaton without_dead_ends(const Automaton& automaton, const std::vector<bool>& live) {
  Automaton result{automaton.tracks};
  for (State state = 0; state < automaton.size(); ++state) {
    for (const Transition& transition : automaton.from(state)) {
      if (live[transition.target]) result.transitions.push_back(transition);
    }
    result.close_state(automaton.labels[state]);
  }
  return result;
}

/// For each live state, the least state equivalent to it.
std::vector<State> representatives(const Automaton& automaton, const std::vector<bool>& live,
                                   const Budget& budget) {
  std::vector<State> leader(automaton.size());
  std::vector<State> unsettled;
  for (State state = 0; state < automaton.size(); ++state) {
    if (live[state]) unsettled.push_back(state);
  }
  for (bool changed = true; changed;) {
    budget.check("minimizing");
    Numbering classes;
    std::vector<State> firsts;
    std::vector<std::uint32_t> sizes;
    std::vector<std::uint32_t> class_of;
    for (const State state : unsettled) {
      std::uint64_t hash = (std::uint64_t{leader[state]} << 32U) | automaton.labels[state];
      for (const auto [symbol, target] : automaton.from(state)) {
        hash += mix_bits((std::uint64_t{symbol + 1} << 32U) | leader[target]);
      }
      const auto [number, is_new] = classes.insert(hash, [&](std::uint32_t known) {
        const State other = firsts[known];
        return leader[other] == leader[state] && automaton.labels[other] == automaton.labels[state] &&
               std::ranges::equal(automaton.from(other), automaton.from(state),
                                  [&](const Transition& a, const Transition& b) {
                                    return a.symbol == b.symbol && leader[a.target] == leader[b.target];
                                  });
      });
      if (is_new) {
        firsts.push_back(state);
        sizes.push_back(0);
      }
      ++sizes[number];
      class_of.push_back(number);
    }
    changed = false;
    std::size_t kept = 0;
    for (std::size_t i = 0; i < unsettled.size(); ++i) {
      const State state = unsettled[i];
      changed = std::exchange(leader[state], firsts[class_of[i]]) != firsts[class_of[i]] || changed;
      if (sizes[class_of[i]] > 1) unsettled[kept++] = state;
    }
    unsettled.resize(kept);
  }
  return leader;
}

Automaton quotient(const Automaton& automaton, const std::vector<State>& leader) {
  Automaton result{automaton.tracks};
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
  const Automaton backward = transposed(automaton);
  std::vector<bool> live(automaton.size());
  std::vector<State> pending;
  for (State state = 0; state < automaton.size(); ++state) {
    live[state] = automaton.labels[state] != 0;
    if (live[state]) pending.push_back(state);
  }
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

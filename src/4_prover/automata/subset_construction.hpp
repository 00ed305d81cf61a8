// The subset construction and Brzozowski's double reversal turn an NFA into its minimal automaton.
#pragma once

#include <algorithm>
#include <functional>
#include <optional>
#include "automata/automaton.hpp"

namespace morphic {

/// An attempt at the minimal automaton goes on, at each call, until `work_limit` steps of 10 ns are spent.
using Attempt = std::function<std::optional<Automaton>(std::uint64_t work_limit)>;
/// A method that seldom wins gets little work in the first fifth of a second, and nearly a full share later.
constexpr std::uint64_t outsiders_share(std::uint64_t work_limit) {
  return work_limit - std::min<std::uint64_t>(work_limit / 6 * 5, 16'000'000);
}
/// A method starts an attempt afresh.
using Method = std::function<Attempt()>;

/// No one method is fast on all inputs, so these two and any `shortcut` take turns until one finishes.
Automaton determinize(const Nfa& nfa, const Budget& budget, const Method& shortcut = {});

/// The result is minimal, and gives each word the label of its reversal. Numbers change between msd and lsd.
Automaton reverse(const Automaton& automaton, const Budget& budget);
/// The result is empty if the reversal takes more work.
std::optional<Automaton> reverse_within(const Automaton& automaton, std::uint64_t work_limit,
                                        const Budget& budget);

Track reverse(const Track& track, const Budget& budget);

}  // namespace morphic

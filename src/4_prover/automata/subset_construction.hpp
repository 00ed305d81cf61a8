#pragma once

#include <functional>
#include <optional>

#include <algorithm>
#include "automata/automaton.hpp"

namespace morphic {

/// A way to get the minimal automaton. Each call goes on until about `work_limit` steps of some 10 ns are
/// spent in all.
using Attempt = std::function<std::optional<Automaton>(std::uint64_t work_limit)>;
/// The work for a method that seldom wins: little in the first fifth of a second, and nearly as much as the
/// others later on.
constexpr std::uint64_t outsiders_share(std::uint64_t work_limit) {
  return work_limit - std::min<std::uint64_t>(work_limit / 6 * 5, 16'000'000);
}
/// Starts one afresh.
using Method = std::function<Attempt()>;

/// The minimal automaton. No one method is fast on all inputs, so the subset construction, the `shortcut` if
/// there is one, and double reversal take turns until one of them finishes.
Automaton determinize(const Nfa& nfa, const Budget& budget, const Method& shortcut = {});

/// The minimal automaton that gives each word the label of its mirror image. Numbers change between msd and
/// lsd.
Automaton reverse(const Automaton& automaton, const Budget& budget);

/// A track as it is read from the other end.
Track reverse(const Track& track, const Budget& budget);

}  // namespace morphic

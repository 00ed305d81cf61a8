// The words that an automaton accepts are listed in radix order, by their most significant symbols.
#pragma once

#include <optional>
#include <vector>

#include "automata/automaton.hpp"

namespace morphic {

/// Returns the first `count`, without padding, each in the direction in which the automaton reads it. With
/// `track`, the words are those of that track alone.
std::vector<std::vector<Symbol>> first_words(const Automaton& automaton, std::size_t count,
                                             std::optional<std::size_t> track = std::nullopt);

}  // namespace morphic

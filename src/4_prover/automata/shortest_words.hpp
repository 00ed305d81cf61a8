#pragma once

#include <optional>
#include <vector>

#include "automata/automaton.hpp"

namespace morphic {

/// The first `count` accepted words, shortest first and then in order of their most significant symbols.
/// Padded numbers come without their padding. With `track`, the words are those of that track alone.
/// Each is returned in the direction in which the automaton reads it.
std::vector<std::vector<Symbol>> first_words(const Automaton& automaton, std::size_t count,
                                             std::optional<std::size_t> track = std::nullopt);

}  // namespace morphic

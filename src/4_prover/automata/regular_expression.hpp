// A regular expression in Walnut's syntax becomes its minimal automaton, with no padding or validity added.
// Each operator is applied to the minimal automata of its operands, by regular_operations.hpp or a product.
#pragma once

#include "automata/automaton.hpp"
#include "core/source.hpp"

namespace morphic {

constexpr std::size_t max_regex_depth = 200;

/// A digit that its track lacks matches nothing, with a warning. Throws InputError at a syntax error.
Automaton compile_regex(const Source& source, const Tracks& tracks, const Warn& warn, const Budget& budget);

}  // namespace morphic

#pragma once

#include "automata/automaton.hpp"
#include "core/source.hpp"

namespace morphic {

constexpr std::size_t max_regex_depth = 200;

/// The minimal automaton of a regular expression in Walnut's syntax, exactly: no padding or validity is
/// added. A digit that its track lacks matches nothing, with a warning. Throws InputError at the place of a
/// syntax error.
Automaton compile_regex(const Source& source, const Tracks& tracks, const Warn& warn, const Budget& budget);

}  // namespace morphic

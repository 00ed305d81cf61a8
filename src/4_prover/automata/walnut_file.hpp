// Automata are read from and written in Walnut's text format.
#pragma once

#include <functional>
#include <string>

#include "automata/automaton.hpp"
#include "core/source.hpp"

namespace morphic {

/// A resolver gives the track of a system by its name as typed, or throws InputError.
using TrackResolver = std::function<Track(std::string_view)>;

/// Reads a list of systems and digit sets, such as `msd_2 {-1,0,1}`.
Tracks read_tracks(const Source& source, const TrackResolver& resolve);

/// Any output but 0 accepts, and the file may be nondeterministic. The result is minimal.
Automaton read_predicate(const Source& source, const TrackResolver& resolve, const Budget& budget);
/// The states stand as in the file, the first one as 0. For drawing, `names` receives the file's numbers for
/// them, and nondeterministic edges are then kept.
Dfao read_dfao(const Source& source, const TrackResolver& resolve, const Budget& budget,
               std::vector<std::int64_t>* names = nullptr);

/// A sentence is written as `true` or `false`.
std::string write_walnut(const Automaton& predicate);
std::string write_walnut(const Dfao& dfao);

std::string format_symbol(const Tracks& tracks, const SymbolCode& code, Symbol symbol,
                          std::string_view separator);

}  // namespace morphic

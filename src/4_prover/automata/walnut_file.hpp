#pragma once

#include <functional>
#include <string>

#include "automata/automaton.hpp"
#include "core/source.hpp"

namespace morphic {

/// The track of a numeration system, by its name as typed. Throws InputError if there is none.
using TrackResolver = std::function<Track(std::string_view)>;

/// A list of systems and digit sets, such as `msd_2 {-1,0,1}`.
Tracks read_tracks(const Source& source, const TrackResolver& resolve);

/// A file in Walnut's format as a predicate: any output but 0 accepts, and edges may be nondeterministic.
/// Minimized.
Automaton read_predicate(const Source& source, const TrackResolver& resolve, const Budget& budget);
/// The same as an automaton with output, with its states as they stand in the file, the first one as 0.
/// For drawing, `names` receives the file's numbers for them, and nondeterministic edges are then kept.
Dfao read_dfao(const Source& source, const TrackResolver& resolve, const Budget& budget,
               std::vector<std::int64_t>* names = nullptr);

/// Walnut's format; `true` or `false` for a sentence.
std::string write_walnut(const Automaton& predicate);
std::string write_walnut(const Dfao& dfao);

/// The digits of a symbol.
std::string format_symbol(const Tracks& tracks, const SymbolCode& code, Symbol symbol,
                          std::string_view separator);

}  // namespace morphic

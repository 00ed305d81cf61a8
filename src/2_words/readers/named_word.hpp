// This header reads the definition of a word from a catalogue name or from typed rules.
#pragma once

#include "morphic/word/notes.hpp"
#include "morphisms/word_definition.hpp"

namespace morphic {

/// The iterates of a start need not begin with it. For their `limit`, a start that the rules state is
/// therefore replaced by the limit's first letter. For the `iterates` themselves it is kept.
enum class StartOf { limit, iterates };

/// Takes parse_word's arguments. Throws InputError, also if `start` is not the start that the rules state.
Definition read_definition(std::string_view name_or_rules, std::string_view start = {},
                           std::string_view coding = {}, const NoteHandler& note = {},
                           StartOf use = StartOf::limit);

}  // namespace morphic

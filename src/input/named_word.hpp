#pragma once

#include "morphic/word/notes.hpp"
#include "word/definition.hpp"

namespace morphic {

/// Takes parse_word's arguments. Throws InputError, also if `start` is not the start that the rules state.
Definition read_definition(std::string_view name_or_rules, std::string_view start = {},
                           std::string_view coding = {}, const NoteHandler& note = {});

}  // namespace morphic

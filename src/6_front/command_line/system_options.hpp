#pragma once

#include <filesystem>

#include "command_line/invocation.hpp"
#include "morphic/logic/prover.hpp"
#include "morphic/word/morphic_word.hpp"
#include "numeration/named_systems.hpp"

namespace morphic::cli {

/// --library
Options library_option();
std::vector<std::filesystem::path> read_libraries(const Invocation& call);
SystemRegistry read_systems(const Invocation& call);

/// Automata output integers. Notes which ones stand for letters that are not.
void note_numbered_letters(const Invocation& call, const MorphicWord& word);

/// --library, and those that define words.
Options prover_options();
Prover read_prover(const Invocation& call);

}  // namespace morphic::cli

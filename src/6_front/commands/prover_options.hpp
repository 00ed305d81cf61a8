// These options give the prover its libraries and its words, and these functions read them.
#pragma once

#include "commands/command.hpp"
#include "numeration/named_systems.hpp"

namespace morphic {

Options library_option();
std::vector<std::filesystem::path> read_libraries(const Request& request);

/// Automata output integers, so a note says which ones stand for letters that are not.
void note_numbered_letters(const Request& request, const MorphicWord& word);

/// The prover takes --library, and the options that define words.
Options prover_options();
/// The result is the prover that the front end keeps, or else a new one, which is held in `own`.
Prover& read_prover(const Request& request, std::optional<Prover>& own);

}  // namespace morphic

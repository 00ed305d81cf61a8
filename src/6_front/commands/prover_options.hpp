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
Options prover_options(std::string word_help =
                           "Define the word NAME, its system msd_NAME, and for a letter 1 the predicates "
                           "$NAME_count_1(n,c) and $NAME_position_1(n,p). May be repeated.");
/// These are the words of --word, by name.
std::map<std::string, MorphicWord> read_named_words(const Request& request);
/// The result is the prover that the front end keeps, or else a new one, which is held in `own`.
Prover& read_prover(const Request& request, std::optional<Prover>& own);

}  // namespace morphic

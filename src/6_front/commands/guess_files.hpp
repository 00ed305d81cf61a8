// What `guess --out` writes.
#pragma once

#include "commands/command.hpp"
#include "guessing/guess_and_prove.hpp"

namespace morphic {

/// What the proof calls each sequence, and so the name of its file.
std::vector<std::string> function_names(const Request& request, const Recurrence& recurrence, GuessKind kind);

/// Refuses an --out that would spoil another file.
void check_guess_out(const Request& request, const System& system);

/// The automata that the rows tell of, and beside them what `prove --library` needs to run their proof again.
void save_guess(const Request& request, const Guessed& guessed, GuessKind kind,
                const std::vector<Dfao>& shown, const std::vector<std::string>& functions);

}  // namespace morphic

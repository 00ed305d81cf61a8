// This header names and writes the files of a guess.
#pragma once

#include "commands/command.hpp"
#include "guessing/guess_and_prove.hpp"

namespace morphic {

/// The proof calls each sequence by this name, which is also that of its file.
std::vector<std::string> function_names(const Request& request, const RecursiveDefinition& definition,
                                        GuessKind kind);

/// This refuses an --out that would spoil another file.
void check_guess_out(const Request& request, const System& system);

/// This saves the automata that the rows tell of, and beside them what `prove --library` needs to run their
/// proof again. They go where --out says, or for Python into the request.
void save_guess(Request& request, const Guess& guess, GuessKind kind,
                const std::vector<std::string>& functions);

}  // namespace morphic

// This header runs the steps of a guess for the library and for the command: it chooses the systems, guesses,
// proves, and writes the automata. docs/methods.md, "Proofs by automata", has the argument.
#pragma once

#include "guessing/guess_and_prove.hpp"

namespace morphic {

/// The command needs more say in a guess than the library's options give.
struct GuessSetup {
  GuessOptions options;
  Warn note;
  std::string own_system = "msd_W";  ///< A word's system gets this name, unless it is a classic one.
  /// This may refuse the system. One that the options name is checked before the long work too.
  std::function<void(const System&)> check_system = [](const System& /*system*/) {};
};

/// The proof, and the files of the result, call the sequences by the names in `functions`.
Guess guess_from_definition(DefinitionTerms& terms, const std::vector<std::string>& functions,
                            const GuessSetup& setup);
/// The first `padding` terms only fill the indices before the data.
Guess guess_from_terms(std::span<const std::int64_t> terms, std::size_t padding, const GuessSetup& setup);

/// These are the names of the functions where no file name has a say.
std::vector<std::string> plain_function_names(const RecursiveDefinition& definition, GuessKind kind);

}  // namespace morphic

// A Walnut script proves by induction that guessed automata satisfy a recursive definition.
// See docs/methods.md, "Proofs by automata".
#pragma once

#include <string>

#include "recursive_definitions/definition_terms.hpp"

namespace morphic {

/// Its sentences are all true only if the definition gives exactly one sequence for each name, and
/// `$automata[i](n,x)` says that x is the n-th term of the i-th, or `$automata[i](n,x,y)` that x - y is.
std::string induction_script(const DefinitionTerms& terms, const std::vector<std::string>& automata,
                             const std::vector<bool>& are_signed, const std::string& system);

}  // namespace morphic

#pragma once

#include <string>

#include "recursive_definitions/definition_terms.hpp"

namespace morphic {

/// A Walnut script whose sentences are all true only if the recurrence defines exactly one sequence for each
/// of its names, and `$automata[i](n,x)` says that x is the n-th term of the i-th. Where `are_signed[i]`,
/// `$automata[i](n,x,y)` says that x - y is.
std::string induction_script(const RecurrenceTerms& terms, const std::vector<std::string>& automata,
                             const std::vector<bool>& are_signed, const std::string& system);

}  // namespace morphic

// A recursive definition is read from formulas and stock phrases, in the language of docs/guessing.md.
#pragma once

#include <string_view>

#include "core/source.hpp"
#include "morphic/core/budget.hpp"
#include "recursive_definitions/expression.hpp"

namespace morphic {

/// A definition has one or more sequences, in order of first mention, each with initial terms and rules.
using RecursiveDefinition = std::vector<expression::Sequence>;

/// Throws InputError at the place of a mistake. `note` is told of each title or remark that is left unread.
/// The text may use the letters of the `words`, as in `K[n]`.
RecursiveDefinition parse_recursive_definition(std::string_view text, const Budget& budget = {},
                                               const Warn& note = {},
                                               const std::map<std::string, MorphicWord>& words = {});

}  // namespace morphic

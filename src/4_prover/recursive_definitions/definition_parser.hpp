#pragma once

#include <string_view>

#include "core/source.hpp"
#include "morphic/core/budget.hpp"
#include "recursive_definitions/expression.hpp"

namespace morphic {

/// One or more sequences that are defined by initial terms and rules, in order of first mention.
using Recurrence = std::vector<expression::Sequence>;

/// docs/guessing.md has the language. Throws InputError at the place of a mistake. `note` is told
/// of each title or other remark that is left unread.
Recurrence parse_recurrence(std::string_view text, const Budget& budget = {}, const Warn& note = {});

}  // namespace morphic

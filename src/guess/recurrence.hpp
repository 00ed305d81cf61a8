#pragma once

#include <string_view>

#include "guess/expression.hpp"
#include "morphic/core/budget.hpp"

namespace morphic {

/// One or more sequences that are defined by initial terms and rules, in order of first mention.
using Recurrence = std::vector<expression::Sequence>;

/// docs/guessing.md has the language. Throws InputError at the place of a mistake.
Recurrence parse_recurrence(std::string_view text, const Budget& budget = {});

}  // namespace morphic

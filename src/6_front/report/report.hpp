#pragma once

#include "commands/command.hpp"

namespace morphic {

/// The word's description, and what each measure says of it. The result refers to the analysis.
Report report_of(const Analysis& analysis, Spelling spelling = Spelling::abbreviated);

/// Adds the measures that take more than a moment. One that reaches a limit of its own says so in its line.
void add_further_measures(const Analysis& analysis, Report& report);

}  // namespace morphic

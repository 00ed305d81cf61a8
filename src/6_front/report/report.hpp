// This header gathers what each command says of an analysed word.
#pragma once

#include "commands/command.hpp"

namespace morphic {

/// The report refers to the analysis.
Report report_of(const Analysis& analysis, Spelling spelling = Spelling::abbreviated);

/// These measures take more than a moment. One that reaches a limit of its own says so in its line.
void add_further_measures(const Analysis& analysis, Report& report);

}  // namespace morphic

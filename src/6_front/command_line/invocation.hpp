// This header runs a command at the command line, with the options that only this front end has.
#pragma once

#include "command_line/console.hpp"
#include "commands/command.hpp"

namespace morphic::cli {

/// These two are built on all the other commands, so experiments and Python cannot call them by name.
Command analyze_command();
Command run_command();

/// The commands come in the order of the help, each with all its options: its word's, its own, --format and
/// the budget's.
std::vector<Command> command_line_commands();

/// Every command takes --max-memory and --timeout.
Options budget_options();
Budget::Limits read_limits(const Arguments& arguments);

ExitCode invoke(const Command& command, const Arguments& arguments, Console& console);

}  // namespace morphic::cli

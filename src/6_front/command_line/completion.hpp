// This header writes the shell's completion from the same descriptions as the help.
#pragma once

#include "commands/command.hpp"

namespace morphic::cli {

/// Both scripts may be sourced, or installed in the shell's folder of completions.
std::string bash_completion(const std::vector<Command>& commands);
std::string zsh_completion(const std::vector<Command>& commands);

}  // namespace morphic::cli

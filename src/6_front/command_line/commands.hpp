#pragma once

#include <vector>

#include "command_line/invocation.hpp"

namespace morphic::cli {

Command analyze_command();
Command list_command();
Command generate_command();
Command index_command();
Command numeration_command();
Command prove_command();
Command count_command();
Command guess_command();
Command equal_command();
Command draw_command();
Command run_command();

/// One for each measure of the registry.
std::vector<Command> measure_commands();

/// In the order of the help.
inline std::vector<Command> all_commands() {
  std::vector<Command> all = measure_commands();
  all.insert(all.begin(), {analyze_command(), list_command(), generate_command()});
  all.insert(all.end(), {index_command(), numeration_command(), prove_command(), count_command(),
                         guess_command(), equal_command(), draw_command(), run_command()});
  return all;
}

}  // namespace morphic::cli

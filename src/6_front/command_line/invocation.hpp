#pragma once

#include <functional>
#include <string>
#include <vector>

#include "command_line/console.hpp"
#include "commands/arguments.hpp"
#include "morphic/core/budget.hpp"
#include "output/table.hpp"

namespace morphic::cli {

enum ExitCode { exit_done = 0, exit_disagreed = 1, exit_bad_input = 2, exit_limit = 3 };

/// One run of a command: its arguments, its budget and its output.
class Invocation final : public Arguments {
 public:
  /// Reads the options that every command has.
  Invocation(Values values, Console& console);

  [[nodiscard]] const Budget& budget() const { return budget_; }
  [[nodiscard]] const Budget::Limits& limits() const { return limits_; }
  [[nodiscard]] Console& console() const { return *console_; }
  /// Standard output, in the format chosen by --format or by whether it is a terminal.
  [[nodiscard]] TableOutput output(std::optional<TableFormat> own = {}) const;

 private:
  Console* console_;
  Budget::Limits limits_;
  Budget budget_;
};

/// A command, described without reference to the argument parser, so that help and the man page come from one
/// place.
struct Command {
  std::string name;
  std::string summary;
  std::vector<std::string> examples;
  Options options;
  std::function<ExitCode(const Invocation&)> run;
};

/// --format, for commands that print a table.
Options table_options(std::optional<TableFormat> own = {});
/// --max-memory and --timeout, which every command has.
Options budget_options();

}  // namespace morphic::cli

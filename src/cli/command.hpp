#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "cli/console.hpp"
#include "morphic/core/budget.hpp"
#include "morphic/core/integer.hpp"
#include "output/table.hpp"

namespace morphic::cli {

enum ExitCode { exit_done = 0, exit_disagreed = 1, exit_bad_input = 2, exit_limit = 3 };

struct Option {
  std::string name;   ///< `--to`, or `WORD` for a positional argument.
  std::string value;  ///< What it takes, as shown in the help. Empty for a flag.
  std::string help;
  bool repeatable = false;
};

using Options = std::vector<Option>;
Options operator+(Options a, const Options& b);

/// One run of a command: its arguments, its budget and its output.
class Invocation {
 public:
  using Arguments = std::map<std::string, std::vector<std::string>>;

  /// Reads the options that every command has.
  Invocation(Arguments arguments, Console& console);

  [[nodiscard]] bool has(const std::string& name) const { return !all(name).empty(); }
  [[nodiscard]] const std::vector<std::string>& all(const std::string& name) const;
  [[nodiscard]] std::string text(const std::string& name, const std::string& fallback = "") const;
  /// A non-negative integer. Throws InputError that names the option.
  [[nodiscard]] std::optional<Integer> natural(const std::string& name) const;
  [[nodiscard]] std::vector<Integer> naturals(const std::string& name) const;
  [[nodiscard]] Integer required_natural(const std::string& name, const std::string& meaning) const;
  /// The place of the option's value among the choices; 0 if it is not given.
  [[nodiscard]] std::size_t choice(const std::string& name, const std::vector<std::string>& choices) const;
  /// Throws InputError if both are given.
  void forbid_together(const std::string& a, const std::string& b) const;

  [[nodiscard]] const Budget& budget() const { return budget_; }
  [[nodiscard]] const Budget::Limits& limits() const { return limits_; }
  [[nodiscard]] Console& console() const { return *console_; }
  /// Standard output, in the format chosen by --format or by whether it is a terminal.
  [[nodiscard]] TableOutput output() const;

 private:
  Arguments arguments_;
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
Options table_options();
/// --max-memory and --timeout, which every command has.
Options budget_options();

/// Runs `read`, putting the option's name in front of any InputError.
void reading_option(const std::string& name, const std::function<void()>& read);

}  // namespace morphic::cli

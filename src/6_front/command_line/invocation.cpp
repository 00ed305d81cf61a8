#include "command_line/invocation.hpp"

#include <utility>

#include <array>
#include "core/format.hpp"
#include "morphic/core/error.hpp"

namespace morphic::cli {

Options table_options(std::optional<TableFormat> own) {
  if (own == TableFormat::dot)
    return {{"--format", "FORMAT", "dot (default), or the edges as table, csv or json."}};
  if (own)
    return {
        {"--format", "FORMAT", "table, csv, json or latex. Default: words at a terminal, CSV in a pipe."}};
  return {{"--format", "FORMAT", "table, csv or json. Default: a table at a terminal, CSV in a pipe."}};
}

Options budget_options() {
  return {{"--max-memory", "SIZE",
           "Stop with a message rather than use more, e.g. 500M. Default: 80% of what is available."},
          {"--timeout", "SECONDS", "Stop with a message after this long."}};
}

Invocation::Invocation(Values values, Console& console) : Arguments(std::move(values)), console_(&console) {
  if (has("--max-memory"))
    reading("--max-memory", [&] { limits_.memory = parse_bytes(text("--max-memory")); });
  if (has("--timeout")) {
    reading("--timeout", [&] {
      const Fraction seconds = parse_fraction(text("--timeout"));
      if (seconds.numerator <= 0) throw InputError("give a positive number of seconds");
      limits_.time = std::chrono::duration<double>(
          static_cast<double>(saturate(seconds.numerator * 1'000'000 / seconds.denominator)) / 1e6);
    });
  }
  limits_.progress = [&console](std::string_view stage) { console.set_stage(stage); };
  budget_ = Budget(limits_);
  console.watch(limits_.time);
}

TableOutput Invocation::output(std::optional<TableFormat> own) const {
  std::vector<std::string> names{"table", "csv", "json"};
  if (own) names.emplace_back(own == TableFormat::dot ? "dot" : "latex");
  TableFormat format = Console::output_is_terminal() ? TableFormat::aligned : TableFormat::csv;
  if (own == TableFormat::dot) format = *own;
  if (has("--format"))
    format = std::array{TableFormat::aligned, TableFormat::csv, TableFormat::json, own.value_or(format)}.at(
        choice("--format", names));
  return {format, [console = console_](std::string_view part) { console->print(part); }};
}

}  // namespace morphic::cli

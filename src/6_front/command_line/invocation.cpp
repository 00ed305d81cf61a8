#include "command_line/invocation.hpp"

#include <unistd.h>

#include "command_line/prompt.hpp"
#include "commands/word_options.hpp"
#include "core/budget_scope.hpp"
#include "core/format.hpp"

namespace morphic::cli {
namespace {

std::vector<TableFormat> formats_of(const Command& command) {
  std::vector formats{TableFormat::aligned, TableFormat::csv, TableFormat::json};
  formats.insert(formats.end(), command.own_formats.begin(), command.own_formats.end());
  return formats;
}

std::vector<std::string> names_of(const std::vector<TableFormat>& formats) {
  constexpr std::array all{"table", "csv", "json", "latex", "dot", "text", "terms", "bfile", "rules"};
  std::vector<std::string> names;
  names.reserve(formats.size());
  for (const TableFormat format : formats) names.emplace_back(all.at(static_cast<std::size_t>(format)));
  return names;
}

bool has_own_default(const Command& command) {
  return !command.own_formats.empty() && command.own_formats[0] != TableFormat::latex &&
         command.own_formats[0] != TableFormat::bfile;
}

Option format_option(const Command& command) {
  const std::vector<std::string> names = names_of(formats_of(command));
  const std::string fallback = has_own_default(command) ? names[3]
                                                        : fmt::format("{} at a terminal, CSV in a pipe",
                                                                      names.size() > 3 ? "words" : "a table");
  return {"--format", "FORMAT", fmt::format("One of {}. Default: {}.", fmt::join(names, ", "), fallback),
          Option::one, fmt::format("{}", fmt::join(names, " "))};
}

TableFormat read_format(const Command& command, const Arguments& arguments) {
  const std::vector<TableFormat> formats = formats_of(command);
  if (arguments.has("--format")) return formats[arguments.choice("--format", names_of(formats))];
  if (has_own_default(command)) return command.own_formats[0];
  return Console::output_is_terminal() ? TableFormat::aligned : TableFormat::csv;
}

Command::WordSource word_source_of(const Command& command) {
  if (command.word_source) return *command.word_source;
  if (command.takes == Command::Takes::any_word) return {subject_options(), read_subject};
  if (command.takes == Command::Takes::infinite_word)
    return {word_options(), [](const Request& request) { return Subject(read_word(request)); }};
  return {{}, [](const Request& /*request*/) { return std::nullopt; }};
}

}  // namespace

std::vector<Command> command_line_commands() {
  std::vector<Command> all{analyze_command(), run_command()};
  std::ranges::copy_if(commands(), std::back_inserter(all),
                       [](const Command& command) { return !command.summary.empty(); });
  std::ranges::stable_sort(all, {}, &Command::group);
  for (Command& command : all) {
    command.options = word_source_of(command).options + command.options;
    if (command.group != Command::Group::experiments) command.options.push_back(format_option(command));
    command.options = command.options + budget_options();
  }
  return all;
}

Options budget_options() {
  return {{"--max-memory", "SIZE",
           "Stop with a message rather than use more, e.g. 500M. Default: 80% of what is available."},
          {"--timeout", "SECONDS", "Stop with a message after this long."}};
}

Budget::Limits read_limits(const Arguments& arguments) {
  Budget::Limits limits;
  if (arguments.has("--max-memory"))
    arguments.reading("--max-memory", [&] { limits.memory = parse_bytes(arguments.text("--max-memory")); });
  if (!arguments.has("--timeout")) return limits;
  arguments.reading("--timeout", [&] {
    const Fraction seconds = parse_fraction(arguments.text("--timeout"));
    if (seconds.numerator <= 0) throw InputError("give a positive number of seconds");
    limits.time = std::chrono::duration<double>(
        static_cast<double>(saturate(seconds.numerator * 1'000'000 / seconds.denominator)) / 1e6);
  });
  return limits;
}

ExitCode invoke(const Command& command, const Arguments& arguments, Console& console) {
  Budget::Limits limits = read_limits(arguments);
  limits.progress = [&](std::string_view stage) { console.set_stage(stage); };
  console.watch(limits.time);
  Request request{arguments,
                  {parse_engine(arguments.text("--engine", "auto")), Budget(limits)},
                  {read_format(command, arguments), [&](std::string_view part) { console.print(part); }},
                  [&](std::string_view kind, const std::string& message) { console.tell(kind, message); }};
  if (isatty(STDIN_FILENO) != 0) {
    request.converse = [&](Prover& prover, const Request::Record& record) {
      converse(console, limits, prover, record);
      request.code = exit_done;  // The mistakes at a prompt have been seen.
    };
  }
  const BudgetScope scope(request.budget());
  request.subject = word_source_of(command).read(request);
  try {
    command.prepare(arguments, request.subject ? request.subject->length() : std::nullopt)(request);
  } catch (const LimitError& error) {
    // A disagreement says more than the limit that followed it.
    if (request.code != exit_disagreed || command.takes == Command::Takes::no_word) throw;
    console.tell("error", error.what());
  }
  return request.code;
}

}  // namespace morphic::cli

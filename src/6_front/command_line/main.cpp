#include <fmt/ranges.h>

#include <CLI/CLI.hpp>
#include <csignal>

#include "command_line/completion.hpp"
#include "command_line/invocation.hpp"
#include "command_line/manual_page.hpp"
#include "core/strings.hpp"
#include "morphic/core/error.hpp"

namespace morphic::cli {
namespace {

CLI::App* declare(CLI::App& app, const Command& command) {
  CLI::App* parser = app.add_subcommand(command.name, command.summary);
  constexpr std::array groups{"Words", "Measures", "Proofs and automata", "Experiments"};
  parser->group(groups.at(static_cast<std::size_t>(command.group)))->allow_extras();
  for (const Option& option : command.options) {
    if (option.value.empty()) {
      parser->add_flag(option.name, option.help);
      continue;
    }
    const bool positional = !option.name.starts_with('-');
    CLI::Option* declared =
        parser->add_option(option.name, option.help)->type_name(positional ? "" : option.value);
    if (option.count == Option::many) declared->take_all();
    if (option.count == Option::many && positional)
      declared->expected(0, CLI::detail::expected_max_vector_size)->allow_extra_args();
  }
  return parser;
}

/// A flag may be given a value, as in --prove=no.
bool switches_on(const std::string& flag, const std::string& value) {
  const auto among = [&](std::string_view spellings) {
    const auto words = split(spellings, " ");
    return std::ranges::find(words, lowercase(value)) != words.end();
  };
  if (among("true yes on 1 t y")) return true;
  if (among("false no off 0 f n")) return false;
  throw InputError(fmt::format("{}: {} is neither true nor false; give the flag alone, or leave it out", flag,
                               quote(value)));
}

Arguments::Values arguments_of(const CLI::App& parser, const Command& command) {
  std::vector<std::string> names;
  Arguments::Values arguments;
  for (const Option& option : command.options) {
    names.push_back(option.long_name());
    const std::vector<std::string>& values = parser.get_option(names.back())->results();
    if (!values.empty() && (!option.value.empty() || switches_on(names.back(), values.back())))
      arguments[names.back()] = values;
  }
  if (const auto extras = parser.remaining();
      std::ranges::any_of(extras, [](const std::string& extra) { return extra != "--"; })) {
    const std::string& extra = extras.front();
    const std::string hint = extra.starts_with("--") ? suggestion(extra.substr(0, extra.find('=')), names)
                                                     : "; rules that hold spaces need quotes.";
    throw InputError(fmt::format("{} does not take {}{} See `morphic {} --help`", command.name, quote(extra),
                                 hint.empty() ? "." : hint, command.name));
  }
  return arguments;
}

/// The examples are added by hand, since newer versions of CLI11 would refill them as a paragraph.
std::string examples_for(const CLI::App& app, const std::vector<Command>& commands) {
  for (const Command& command : commands) {
    if (app.got_subcommand(command.name))
      return fmt::format("Examples:\n  {}\n", fmt::join(command.examples, "\n  "));
  }
  return "Start with:\n  morphic analyze kimberling\n  morphic analyze '0->01,1->0'\n\n`morphic COMMAND "
         "--help` shows a command's options and examples.\n";
}

ExitCode dispatch(int argc, char** argv, Console& console) {
  const std::vector<Command> commands = command_line_commands();
  CLI::App app(program_summary, "morphic");
  app.set_version_flag("--version", "morphic " MORPHIC_VERSION);
  bool wants_manual = false;
  app.add_flag("--man", wants_manual, "Print the manual page, in roff.");
  std::string shell;
  app.add_option("--completion", shell, "Print the script that completes commands in bash or zsh.")
      ->type_name("SHELL");
  app.allow_extras()->require_subcommand(0, 1);
  std::vector<std::string> names;
  for (const Command& command : commands) {
    declare(app, command);
    names.push_back(command.name);
  }
  try {
    app.parse(argc, argv);
  } catch (const CLI::CallForHelp&) {
    console.print(app.help() + examples_for(app, commands));
    return exit_done;
  } catch (const CLI::Success& request) {
    app.exit(request);
    return exit_done;
  } catch (const CLI::ParseError& error) {
    throw InputError(fmt::format("{}; see `morphic --help`", error.what()));
  }
  if (!shell.empty()) {
    const bool is_zsh =
        Arguments(Arguments::Values{{"--completion", {shell}}}).choice("--completion", {"bash", "zsh"}) == 1;
    console.print(is_zsh ? zsh_completion(commands) : bash_completion(commands));
    return exit_done;
  }
  if (wants_manual) {
    console.print(manual_page(commands));
    return exit_done;
  }
  if (const auto extras = app.remaining(); !extras.empty()) {
    const std::string hint = suggestion(extras.front(), names);
    throw InputError(fmt::format("there is no command {}{} `morphic --help` lists them",
                                 quote(extras.front()), hint.empty() ? "." : hint));
  }
  for (const Command& command : commands) {
    const CLI::App* parser = app.get_subcommand(command.name);
    if (parser->parsed()) return invoke(command, Arguments(arguments_of(*parser, command)), console);
  }
  throw InputError("give a command\n\n" + app.help() + examples_for(app, commands));
}

}  // namespace
}  // namespace morphic::cli

int main(int argc, char** argv) {
  using namespace morphic;
  using namespace morphic::cli;
  static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));  // A limit on file sizes then fails a write.
  Console console;
  try {
    return dispatch(argc, argv, console);
  } catch (const LimitError& error) {
    console.tell("error", error.what());
    return exit_limit;
  } catch (const std::bad_alloc&) {
    console.tell("error",
                 "the system has no more memory to give; ask for less, or set --max-memory to be told the "
                 "size needed");
    return exit_limit;
  } catch (const std::exception& error) {
    console.tell("error", error.what());
    return exit_bad_input;
  }
}

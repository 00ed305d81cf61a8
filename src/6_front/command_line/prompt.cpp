#include "command_line/prompt.hpp"

#include <editline/readline.h>

#include <atomic>
#include <clocale>
#include <csignal>
#include <cstdlib>
#include <filesystem>
#include <memory>

#include "core/format.hpp"
#include "first_order_logic/proof_result.hpp"
#include "walnut_scripts/script.hpp"

namespace morphic::cli {
namespace {

std::string history_path() {
  const auto variable = [](const char* name) {
    const char* value = std::getenv(name);
    return std::filesystem::path(value != nullptr ? value : "");
  };
  // The XDG specification has an empty or relative path ignored.
  std::filesystem::path folder = variable("XDG_STATE_HOME");
  if (!folder.is_absolute()) folder = variable("HOME") / ".local/state";
  if (!folder.is_absolute()) return "";
  folder /= "morphic";
  std::error_code ignored;
  std::filesystem::create_directories(folder, ignored);
  return (folder / "history").string();
}

/// Only an open quote, or an option without its command, calls for another line; at a prompt the terminator
/// may be left out.
bool is_unfinished(const std::string& text) {
  const auto commands = split_script(text);
  if (commands.empty() || commands.back().terminated) return false;
  return commands.back().open_quote || (commands.back().name.empty() && !commands.back().options.empty());
}

void open_history() {
  static_cast<void>(std::setlocale(LC_CTYPE, ""));
  using_history();
  stifle_history(1000);
  if (!history_path().empty()) read_history(history_path().c_str());
}

/// This reads lines up to one that ends a command. The result is empty at the end of the input.
std::optional<std::string> read_command() {
  std::string text;
  do {
    const std::unique_ptr<char, decltype(&std::free)> line(readline(text.empty() ? "morphic> " : "     ... "),
                                                           &std::free);
    if (!line) return std::nullopt;
    text.append(line.get()).append("\n");
  } while (is_unfinished(text));
  if (!trim(text).empty()) {
    add_history(replace_all(std::string(trim(text)), "\n", " ").c_str());
    if (!history_path().empty()) write_history(history_path().c_str());
  }
  return text;
}

/// This is set while a command runs, so that Ctrl-C stops that command and not the program.
std::atomic<const Budget*> interruptible = nullptr;

extern "C" void interrupt(int /*signal*/) {
  if (const Budget* budget = interruptible)
    budget->cancel();  // NOLINT(bugprone-signal-handler): it sets one atomic flag
}

}  // namespace

void converse(Console& console, const Budget::Limits& limits, Prover& prover,
              const std::function<void(const ProofResult&)>& record) {
  console.stop_watching();
  console.print(
      "Walnut's commands, such as: eval squares \"Ei,n n>0 & At t<n => T[i+t]=T[i+n+t]\";\nCtrl-C stops a "
      "command; exit or Ctrl-D leaves.\n");
  open_history();
  bool leaving = false;
  while (!leaving) {
    const auto text = read_command();
    if (!text) return console.print("\n");
    const Budget budget(limits);
    prover.set_budget(budget);
    interruptible = &budget;
    const auto previous = std::signal(SIGINT, interrupt);
    console.watch(std::nullopt);
    bool hit_limit = false;
    const bool goes_on = prover.run(*text, "prompt", [&](const ProofResult& result) {
      record(result);
      hit_limit = result.kind == ProofResult::Kind::limit_reached;
      if (!result.walnut_file) return;
      const std::string what = result.kind == ProofResult::Kind::automaton
                                   ? fmt::format("{} states", result.states)
                                   : result_word(result.kind);
      console.print(
          fmt::format("{}: {}{}{}\n", result.name, what, result.detail.empty() ? "" : "; ", result.detail));
    });
    console.stop_watching();
    static_cast<void>(std::signal(SIGINT, previous));
    interruptible = nullptr;
    leaving = !goes_on && !hit_limit;
  }
}

}  // namespace morphic::cli

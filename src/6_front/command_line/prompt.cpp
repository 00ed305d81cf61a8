#include "command_line/prompt.hpp"

#include <editline/readline.h>
#include <unistd.h>

#include <clocale>
#include <cstdlib>
#include <filesystem>
#include <memory>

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
  return commands.back().open_quote || (commands.back().verb.empty() && !commands.back().options.empty());
}

}  // namespace

Prompt::Prompt() : history_file_(history_path()) {
  static_cast<void>(std::setlocale(LC_CTYPE, ""));
  using_history();
  stifle_history(1000);
  if (!history_file_.empty()) read_history(history_file_.c_str());
}

bool Prompt::is_available() { return isatty(STDIN_FILENO) != 0; }

std::optional<std::string> Prompt::read() {
  std::string text;
  do {
    const std::unique_ptr<char, decltype(&std::free)> line(readline(text.empty() ? "morphic> " : "     ... "),
                                                           &std::free);
    if (!line) return std::nullopt;
    text.append(line.get()).append("\n");
  } while (is_unfinished(text));
  if (!trim(text).empty()) {
    add_history(replace_all(std::string(trim(text)), "\n", " ").c_str());
    if (!history_file_.empty()) write_history(history_file_.c_str());
  }
  return text;
}

}  // namespace morphic::cli

#include "walnut_scripts/script.hpp"

#include <algorithm>
#include "walnut_scripts/command_table.hpp"

namespace morphic {
namespace {

constexpr std::string_view option_names[]{"strategy", "export", "earlyExistTermination"};

std::string_view first_word(std::string_view text) {
  return text.substr(0, static_cast<std::size_t>(std::ranges::find_if_not(text, is_alpha) - text.begin()));
}

std::size_t line_end(std::string_view text, std::size_t from) {
  return std::min(text.find('\n', from), text.size());
}

/// Collects the options in brackets that open `text`, and returns where the command's name begins. Line ends
/// and comments may follow each option.
std::size_t take_options(std::string_view text, std::vector<std::string_view>& options) {
  std::size_t at = 0;
  while (text.substr(at).starts_with('[')) {
    const std::size_t close = text.find_first_of("]\n", at);
    if (close == std::string_view::npos || text[close] != ']') break;
    options.push_back(trim(text.substr(at + 1, close - at - 1)));
    at = close + 1;
    while (at < text.size() && (is_space(text[at]) || text[at] == '#'))
      at = text[at] == '#' ? line_end(text, at) : at + 1;
  }
  return at;
}

/// Brackets that hold no option, as in a remark such as [see Lemma 2], start no command.
bool starts_command(std::string_view text) {
  if (text.starts_with('[')) return std::ranges::count(option_names, first_word(trim(text.substr(1)))) > 0;
  return find_walnut_command(first_word(text)) != nullptr;
}

/// Finds the closing quote. If a line first ends in a terminator, the quote was left open there.
std::size_t find_quote_end(std::string_view text, std::size_t from) {
  for (std::size_t at = from; at < text.size(); at = line_end(text, at) + 1) {
    const std::string_view line = text.substr(at, line_end(text, at) - at);
    if (at > from && trim(line).starts_with("# ")) continue;
    if (const std::size_t quote_at = line.find('"'); quote_at != std::string_view::npos) return at + quote_at;
    if (const std::string_view content = trim(line); content.ends_with(';') || content.ends_with(':'))
      return at + line.find_first_of(";:");
  }
  return text.size();
}

/// Reads one command from the front of `rest`.
ScriptCommand take_command(std::string_view& rest) {
  ScriptCommand command;
  std::size_t at = take_options(rest, command.options);
  command.name = first_word(rest.substr(at));
  at += command.name.size();
  std::size_t end = std::min(rest.find_first_of("\";:", at), rest.size());
  command.arguments = rest.substr(at, end - at);
  if (rest.substr(end).starts_with('"')) {
    const std::size_t close = find_quote_end(rest, end + 1);
    command.quoted = rest.substr(end + 1, close - end - 1);
    command.open_quote = !rest.substr(close).starts_with('"');
    const std::size_t after = command.open_quote ? close : close + 1;
    const std::size_t next = std::min(rest.find_first_not_of(" \t\n", after), rest.size());
    // A missing terminator must not swallow the next command.
    const bool ends_here = next > line_end(rest, after) && rest.substr(next).find_first_of(";:") != 0;
    end = ends_here ? after : std::min({rest.find_first_of(";:#", after), line_end(rest, next)});
    command.trailing = trim(rest.substr(after, end - after));
  }
  command.text = rest.substr(0, end);
  command.asks_for_details = rest.substr(end).starts_with("::");
  command.terminated = rest.substr(end).find_first_of(";:") == 0;
  rest.remove_prefix(std::min(rest.find_first_not_of(";:", end), rest.size()));
  return command;
}

}  // namespace

std::vector<ScriptCommand> split_script(std::string_view script) {
  std::vector<ScriptCommand> commands;
  bool after_command = false;
  while (!script.empty()) {
    if (is_space(script[0]) || script[0] == ';' || script[0] == ':') {
      after_command = after_command && script[0] != '\n';
      script.remove_prefix(1);
    } else if (script[0] == '#' || (after_command && !starts_command(script))) {
      script.remove_prefix(line_end(script, 0));
    } else {
      commands.push_back(take_command(script));
      after_command = true;
    }
  }
  return commands;
}

}  // namespace morphic

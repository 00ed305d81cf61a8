#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/source.hpp"

namespace morphic {

/// One command of a script. Its parts are views into the script.
struct ScriptCommand {
  std::string_view text;                  ///< All of it, without its terminator.
  std::vector<std::string_view> options;  ///< Each leading `[strategy ...]`, without the brackets.
  std::string_view verb;
  std::string_view arguments;              ///< Between the verb and the quoted part.
  std::optional<std::string_view> quoted;  ///< Without the quotes.
  std::string_view trailing;               ///< After the quoted part, where there should be nothing.
  bool open_quote = false;
  bool terminated = false;
  bool asks_for_details = false;  ///< By ending in `::`.
};

/// Cuts a script at each `;`, `:` or `::` outside quotes, and drops comments. Text that follows a terminator
/// on its line is a remark, as in Walnut, unless it starts with a command's name or an option.
std::vector<ScriptCommand> split_script(std::string_view script);

}  // namespace morphic

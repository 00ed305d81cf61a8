// A script is cut into commands at each `;`, `:` or `::` outside quotes, and loses its comments. As in
// Walnut, text after a terminator on its line is a remark, unless it starts with a command or an option.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/source.hpp"

namespace morphic {

/// The parts of a command are views into the script.
struct ScriptCommand {
  std::string_view text;                  ///< This is the whole command, without its terminator.
  std::vector<std::string_view> options;  ///< Each is a leading `[strategy ...]`, without the brackets.
  std::string_view name;
  std::string_view arguments;              ///< They stand between the name and the quoted part.
  std::optional<std::string_view> quoted;  ///< The quotes are left out.
  std::string_view trailing;               ///< It follows the quoted part, and should be empty.
  bool open_quote = false;
  bool terminated = false;
  bool asks_for_details = false;  ///< The command ends in `::`.
};

std::vector<ScriptCommand> split_script(std::string_view script);

}  // namespace morphic

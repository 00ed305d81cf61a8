#pragma once

#include <optional>
#include <string>

namespace morphic::cli {

/// Reads commands at a terminal, with line editing and a history that is kept between runs.
class Prompt {
 public:
  Prompt();

  static bool is_available();

  /// Lines up to one that ends a command. Nothing at the end of the input.
  std::optional<std::string> read();

 private:
  std::string history_file_;
};

}  // namespace morphic::cli

// A PlainText is pasted rules without their comments and markup. It remembers where each byte came from, so
// that a message points into the text as it was pasted. Unknown markup stays, for the reader to refuse.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "core/source.hpp"

namespace morphic::notation {

class PlainText {
 public:
  /// The time is linear. `note` receives the notes of all that reads this text.
  explicit PlainText(std::string_view pasted, Warn note = {});

  [[nodiscard]] const std::string& text() const { return text_; }
  [[nodiscard]] bool is_latex() const { return latex_; }

  /// Adds the place of byte `offset` of text() to the message.
  [[nodiscard]] std::string place(std::size_t offset, std::string_view message) const;
  /// Throws the message, with its place, as an InputError.
  [[noreturn]] void fail(std::size_t offset, std::string_view message) const;
  void note(const std::string& message) const;
  /// Quotes the bytes of text() from `from` up to `to` in a note that says that they are not read.
  void note_unread(std::size_t from, std::size_t to) const;

 private:
  class Stripper;

  std::string pasted_;
  std::string text_;
  Warn note_;
  /// From `plain` on, the bytes of text() come one for one from `pasted` on.
  struct Run {
    std::size_t plain;
    std::size_t pasted;
  };
  std::vector<Run> runs_{{0, 0}};
  bool latex_ = false;
};

}  // namespace morphic::notation

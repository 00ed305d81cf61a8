// TextInput is the one reader of users' text files. It streams a file, or standard input for `-`, as UTF-8
// with `\n` line ends. It takes UTF-8 or UTF-16, with or without a byte-order mark, and CR, LF or CRLF.
#pragma once

#include <cstdint>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <string>
#include <string_view>

namespace morphic {

/// Whether look-alikes are replaced, as by normalize_typography().
enum class Typography { normalize, keep };

class TextInput {
 public:
  /// Throws InputError if the file cannot be opened.
  explicit TextInput(const std::filesystem::path& path, Typography typography = Typography::normalize);

  /// A block is valid until the next call, and never ends inside a character. It is empty at the end.
  std::string_view next();
  /// The hint is the size on disk, or 0 for a pipe.
  [[nodiscard]] std::uint64_t size_hint() const { return size_hint_; }
  /// The name is the path, or "standard input".
  [[nodiscard]] const std::string& name() const { return name_; }

 private:
  enum class Encoding { undetected, utf8, utf16_little, utf16_big };

  void detect_encoding();
  void decode_utf8();
  void decode_utf16();
  void normalize_line_ends();

  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
  std::string name_;
  Typography typography_;
  std::uint64_t size_hint_ = 0;
  Encoding encoding_ = Encoding::undetected;
  std::string raw_;  ///< These bytes are read but not yet decoded.
  std::string block_;
  bool at_end_ = false;
  bool after_carriage_return_ = false;
};

/// Reads a whole file through TextInput. Throws LimitError beyond `max_bytes`.
std::string read_text(const std::filesystem::path& path, std::uint64_t max_bytes = 256'000'000,
                      Typography typography = Typography::normalize);

/// Replaces look-alikes that word processors and web pages put for spaces, minus signs and quotes.
std::string normalize_typography(std::string text);

}  // namespace morphic

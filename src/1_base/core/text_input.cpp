#include "core/text_input.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <system_error>
#include <utility>

#include "core/format.hpp"
#include "core/strings.hpp"
#include "morphic/core/error.hpp"

namespace morphic {
namespace {

constexpr std::size_t block_size = std::size_t{1} << 17U;

int leave_open(std::FILE* /*file*/) { return 0; }
int close_file(std::FILE* file) { return std::fclose(file); }

void append_utf8(std::string& text, std::uint32_t code) {
  if (code < 0x80) {
    text += static_cast<char>(code);
    return;
  }
  const unsigned following = 1U + (code >= 0x800 ? 1U : 0U) + (code >= 0x10000 ? 1U : 0U);
  text += static_cast<char>((0xFF80U >> following) | (code >> (6 * following)));
  for (unsigned i = following; i-- > 0;) text += static_cast<char>(0x80U | ((code >> (6 * i)) & 0x3FU));
}

bool all_ascii(std::string_view text) {
  unsigned char bits = 0;
  for (const char c : text) bits |= static_cast<unsigned char>(c);
  return bits < 0x80;
}

}  // namespace

TextInput::TextInput(const std::filesystem::path& path, Typography typography)
    : file_(path == "-" ? stdin : std::fopen(path.c_str(), "rb"), path == "-" ? leave_open : close_file),
      name_(path == "-" ? "standard input" : path.string()),
      typography_(typography) {
  if (!file_)
    throw InputError(fmt::format("cannot open {}: {}", quote(name_), std::generic_category().message(errno)));
  std::error_code not_regular;
  const std::uintmax_t size = path == "-" ? 0 : std::filesystem::file_size(path, not_regular);
  size_hint_ = not_regular ? 0 : size;
}

std::string_view TextInput::next() {
  block_.clear();
  while (block_.empty() && !at_end_) {
    const std::size_t kept = raw_.size();
    raw_.resize(kept + block_size);
    const std::size_t count = std::fread(&raw_[kept], 1, block_size, file_.get());
    if (std::ferror(file_.get()) != 0) {
      throw InputError(
          fmt::format("cannot read {}: {}", quote(name_), std::generic_category().message(errno)));
    }
    raw_.resize(kept + count);
    at_end_ = count < block_size;
    if (encoding_ == Encoding::undetected) detect_encoding();
    if (encoding_ == Encoding::utf8) {
      decode_utf8();
    } else {
      decode_utf16();
    }
    if (block_.find('\0') != std::string::npos) {
      throw InputError(quote(name_) + " is not a text file; save it as plain text in UTF-8 or UTF-16");
    }
    if (!all_ascii(block_)) {
      block_ = typography_ == Typography::keep ? replace_all(std::move(block_), "\uFEFF", "")
                                               : normalize_typography(std::move(block_));
    }
    normalize_line_ends();
  }
  return block_;
}

void TextInput::detect_encoding() {
  // Without a mark, UTF-16 shows by the zero half of its first character.
  const bool two_bytes = raw_.size() >= 2;
  if (raw_.starts_with("\xFF\xFE") || (two_bytes && raw_[0] != 0 && raw_[1] == 0)) {
    encoding_ = Encoding::utf16_little;
  } else if (raw_.starts_with("\xFE\xFF") || (two_bytes && raw_[0] == 0 && raw_[1] != 0)) {
    encoding_ = Encoding::utf16_big;
  } else {
    encoding_ = Encoding::utf8;
  }
}

void TextInput::decode_utf8() {
  std::swap(block_, raw_);
  if (at_end_) return;
  // Hold back the last character if it is not ASCII, since it may be incomplete.
  for (std::size_t back = 1; back <= 4 && !is_ascii(block_[block_.size() - back]); ++back) {
    if (static_cast<unsigned char>(block_[block_.size() - back]) >= 0xC0) {
      raw_.assign(block_, block_.size() - back);
      block_.resize(block_.size() - back);
      return;
    }
  }
}

void TextInput::decode_utf16() {
  const std::size_t high = encoding_ == Encoding::utf16_big ? 0 : 1;
  const auto unit = [&](std::size_t at) -> std::uint32_t {
    return static_cast<unsigned char>(raw_[at + high]) * 256U +
           static_cast<unsigned char>(raw_[at + 1 - high]);
  };
  std::size_t at = 0;
  for (; at + 2 <= raw_.size(); at += 2) {
    std::uint32_t code = unit(at);
    if (code >= 0xD800 && code < 0xDC00) {
      if (at + 4 > raw_.size()) break;
      at += 2;
      code = 0x10000 + ((code & 0x3FFU) << 10U) + (unit(at) & 0x3FFU);
    }
    append_utf8(block_, code);
  }
  raw_.erase(0, at);
  if (at_end_ && !raw_.empty())
    throw InputError(quote(name_) + " ends in the middle of a UTF-16 character; save it again");
}

void TextInput::normalize_line_ends() {
  if (!after_carriage_return_ && block_.find_first_of('\r') == std::string::npos) return;
  std::size_t size = 0;
  for (const char c : block_) {
    if (c != '\n' || !after_carriage_return_) block_[size++] = c == '\r' ? '\n' : c;
    after_carriage_return_ = c == '\r';
  }
  block_.resize(size);
}

std::string read_text(const std::filesystem::path& path, std::uint64_t max_bytes, Typography typography) {
  TextInput input(path, typography);
  std::string text;
  for (std::string_view block = input.next(); !block.empty(); block = input.next()) {
    if (std::max<std::uint64_t>(input.size_hint(), text.size() + block.size()) > max_bytes) {
      throw LimitError(fmt::format("{} is larger than the limit of {} for such a file", quote(input.name()),
                                   format_bytes(max_bytes)));
    }
    text += block;
  }
  if (text.ends_with('\x1a')) text.pop_back();  // DOS end-of-file mark
  return text;
}

std::string normalize_typography(std::string text) {
  static constexpr std::array<std::pair<std::string_view, std::string_view>, 11> replacements{{
      {"\uFEFF", ""},
      {"\u200B", ""},
      {"\u00A0", " "},
      {"\u202F", " "},
      {"\u2009", " "},
      {"\u2212", "-"},
      {"\u2013", "-"},
      {"\u2018", "'"},
      {"\u2019", "'"},
      {"\u201C", "\""},
      {"\u201D", "\""},
  }};
  for (const auto& [from, to] : replacements) text = replace_all(std::move(text), from, to);
  return text;
}

}  // namespace morphic

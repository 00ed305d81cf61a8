#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace morphic {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_alpha(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
constexpr bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
constexpr bool is_ascii(char c) { return static_cast<unsigned char>(c) < 0x80; }

/// One or more decimal digits.
bool is_natural(std::string_view text);
/// One or more decimal digits after an optional minus sign.
bool is_integer(std::string_view text);

std::string_view trim(std::string_view text);
std::string lowercase(std::string_view text);
std::string replace_all(std::string text, std::string_view from, std::string_view to);

/// The non-empty pieces between any of the separator characters.
std::vector<std::string_view> split(std::string_view text, std::string_view separators);
/// Every line, empty ones too, without its line feed.
std::vector<std::string_view> lines_of(std::string_view text);

/// Bytes in the UTF-8 character that starts `text`, which is not empty.
std::size_t character_size(std::string_view text);
std::vector<std::string_view> characters_of(std::string_view text);
std::size_t character_count(std::string_view text);

/// Users' text for a message: in quotes, shortened, and free of control characters.
std::string quote(std::string_view text);

/// "line L, column C", followed by that line of `text` with a caret under byte `offset`.
std::string describe_place(std::string_view text, std::size_t offset, std::string_view message,
                           std::string_view file = {});

/// "; did you mean 'x'?" for the nearest candidate, or nothing if none is near.
std::string suggestion(std::string_view typed, const std::vector<std::string>& candidates);

}  // namespace morphic

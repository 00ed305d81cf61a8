// These functions classify, cut and quote UTF-8 text, whatever the locale.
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

/// A natural number is one or more decimal digits, and an integer may have a minus sign before them.
bool is_natural(std::string_view text);
bool is_integer(std::string_view text);

std::string_view trim(std::string_view text);
std::string lowercase(std::string_view text);
std::string replace_all(std::string text, std::string_view from, std::string_view to);

/// Cuts at any of the separator characters, and drops the empty pieces.
std::vector<std::string_view> split(std::string_view text, std::string_view separators);
/// Empty lines are kept, and the line feeds are dropped.
std::vector<std::string_view> lines_of(std::string_view text);

/// Counts the bytes of the first character of `text`, which is not empty.
std::size_t character_size(std::string_view text);
std::vector<std::string_view> characters_of(std::string_view text);
std::size_t character_count(std::string_view text);

/// Puts a user's text in quotes for a message, shortened and free of control characters.
std::string quote(std::string_view text);

/// The message gets "line L, column C", and that line of `text` with a caret under byte `offset`.
std::string describe_place(std::string_view text, std::size_t offset, std::string_view message,
                           std::string_view file = {});

/// The result is "; did you mean 'x'?" for the nearest candidate, or empty if none is near.
std::string suggestion(std::string_view typed, const std::vector<std::string>& candidates);

}  // namespace morphic

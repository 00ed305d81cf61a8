// These functions cut Walnut's files of automata and transducers into lines, fields and numbers.
#pragma once

#include <fmt/format.h>
#include <charconv>

#include "core/source.hpp"

namespace morphic {

/// Returns the lines that are not blank, without their comments.
inline std::vector<std::string_view> content_lines(std::string_view text) {
  std::vector<std::string_view> lines;
  for (const std::string_view line : lines_of(text)) {
    if (const std::string_view content = trim(line.substr(0, line.find('#'))); !content.empty())
      lines.push_back(content);
  }
  return lines;
}

/// Splits a line of numbers and stars. As in Walnut, white space may follow a sign, and none is needed before
/// a sign or around a star.
inline std::vector<std::string_view> number_fields(std::string_view line) {
  std::vector<std::string_view> fields;
  for (line = trim(line); !line.empty(); line = trim(line.substr(fields.back().size()))) {
    const std::size_t digits = line[0] == '+' || line[0] == '-' ? line.find_first_not_of(" \t", 1) : 0;
    fields.push_back(line.substr(0, line[0] == '*' ? 1 : line.find_first_of(" \t+-*", digits)));
  }
  return fields;
}

/// Drops a leading plus sign, and the white space around the field or behind its sign.
inline std::string plain_integer(std::string_view field) {
  field = trim(field);
  if (!field.starts_with('+') && !field.starts_with('-')) return std::string(field);
  return std::string(field[0] == '-' ? "-" : "").append(trim(field.substr(1)));
}

template <class Number>
Number read_number(const Source& source, std::string_view field, std::string_view what) {
  const std::string text = plain_integer(field);
  Number value = 0;
  if (!is_integer(text) || std::from_chars(text.data(), text.data() + text.size(), value).ec != std::errc()) {
    source.part(field).fail(0, fmt::format("expected {} here, not {}", what, quote(trim(field))));
  }
  return value;
}

}  // namespace morphic

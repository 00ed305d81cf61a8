// What the readers of Walnut's automata and transducers share.
#pragma once

#include <fmt/format.h>
#include <charconv>

#include "core/source.hpp"

namespace morphic {

/// Without comments and blank lines.
inline std::vector<std::string_view> content_lines(std::string_view text) {
  std::vector<std::string_view> lines;
  for (const std::string_view line : lines_of(text)) {
    if (const std::string_view content = trim(line.substr(0, line.find('#'))); !content.empty())
      lines.push_back(content);
  }
  return lines;
}

template <class Number>
Number read_number(const Source& source, std::string_view field, std::string_view what) {
  std::string text(field);
  std::erase_if(text, is_space);
  if (text.starts_with('+')) text.erase(0, 1);
  Number value = 0;
  if (!is_integer(text) || std::from_chars(text.data(), text.data() + text.size(), value).ec != std::errc()) {
    source.part(field).fail(0, fmt::format("expected {} here, not {}", what, quote(trim(field))));
  }
  return value;
}

}  // namespace morphic

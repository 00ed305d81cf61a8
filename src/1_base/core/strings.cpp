#include "core/strings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

namespace morphic {
namespace {

bool is_continuation(char c) { return (static_cast<unsigned char>(c) & 0xC0U) == 0x80U; }

std::string printable(std::string_view text) {
  std::string result(text);
  std::ranges::replace_if(
      result, [](char c) { return is_ascii(c) && (c < ' ' || c == '\x7f'); }, ' ');
  return result;
}

std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char c : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t replaced = diagonal + (c == b[j - 1] ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
    }
  }
  return row.back();
}

}  // namespace

bool is_natural(std::string_view text) { return !text.empty() && std::ranges::all_of(text, is_digit); }

bool is_integer(std::string_view text) { return is_natural(text.starts_with('-') ? text.substr(1) : text); }

std::string_view trim(std::string_view text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

std::string lowercase(std::string_view text) {
  std::string result(text);
  for (char& c : result) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return result;
}

std::string replace_all(std::string text, std::string_view from, std::string_view to) {
  std::size_t at = text.find(from);
  if (at == std::string::npos) return text;
  std::string result;
  std::size_t done = 0;
  for (; at != std::string::npos; at = text.find(from, done)) {
    result.append(text, done, at - done).append(to);
    done = at + from.size();
  }
  return result.append(text, done);
}

std::vector<std::string_view> split(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> pieces;
  for (std::size_t at = text.find_first_not_of(separators); at != std::string_view::npos;) {
    const std::size_t end = std::min(text.find_first_of(separators, at), text.size());
    pieces.push_back(text.substr(at, end - at));
    at = text.find_first_not_of(separators, end);
  }
  return pieces;
}

std::vector<std::string_view> lines_of(std::string_view text) {
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find('\n'), text.size());
    lines.push_back(text.substr(0, end));
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return lines;
}

std::size_t character_size(std::string_view text) {
  std::size_t size = 1;
  while (size < text.size() && size < 4 && !is_ascii(text[0]) && is_continuation(text[size])) ++size;
  return size;
}

std::vector<std::string_view> characters_of(std::string_view text) {
  std::vector<std::string_view> characters;
  while (!text.empty()) {
    characters.push_back(text.substr(0, character_size(text)));
    text.remove_prefix(characters.back().size());
  }
  return characters;
}

std::size_t character_count(std::string_view text) {
  return text.size() - static_cast<std::size_t>(std::ranges::count_if(text, is_continuation));
}

std::string quote(std::string_view text) {
  constexpr std::size_t longest = 120;
  if (text.size() <= longest) return "'" + printable(text) + "'";
  std::size_t cut = longest / 2;
  while (cut > 0 && is_continuation(text[cut])) --cut;
  return "'" + printable(text.substr(0, cut)) + "...'";
}

std::string describe_place(std::string_view text, std::size_t offset, std::string_view message,
                           std::string_view file) {
  constexpr std::size_t context = 50;
  offset = std::min(offset, text.size());
  const std::string_view before = text.substr(0, offset);
  const std::size_t line_start = before.rfind('\n') + 1;  // npos wraps to 0
  const auto line = std::ranges::count(before, '\n') + 1;
  const std::size_t column = character_count(before.substr(line_start)) + 1;
  std::size_t from = offset - std::min(offset - line_start, context);
  std::size_t to = std::min({text.find('\n', offset), text.size(), offset + context});
  while (from > line_start && is_continuation(text[from])) --from;
  while (to < text.size() && is_continuation(text[to])) ++to;
  const std::string place = file.empty() ? fmt::format("line {}, column {}", line, column)
                                         : fmt::format("{}:{}:{}", printable(file), line, column);
  return fmt::format("{}: {}\n  {}\n  {}^", place, message, printable(text.substr(from, to - from)),
                     std::string(character_count(text.substr(from, offset - from)), ' '));
}

std::string suggestion(std::string_view typed, const std::vector<std::string>& candidates) {
  const std::string wanted = lowercase(typed.substr(0, 100));
  std::size_t best = std::max<std::size_t>(2, wanted.size() / 3) + 1;
  std::string result;
  for (const std::string& candidate : candidates) {
    const std::size_t distance = edit_distance(wanted, lowercase(candidate));
    if (distance < best && distance < candidate.size()) {
      best = distance;
      result = "; did you mean " + quote(candidate) + "?";
    }
  }
  return result;
}

}  // namespace morphic

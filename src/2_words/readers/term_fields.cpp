#include "readers/term_fields.hpp"

#include <algorithm>

#include "core/strings.hpp"

namespace morphic {

std::string_view without_quotes(std::string_view field, bool& quoted) {
  if (field.starts_with('\'')) {
    field.remove_prefix(1);
    quoted = !(quoted && field.empty());
  }
  if (quoted && field.ends_with('\'')) {
    field.remove_suffix(1);
    quoted = false;
  }
  return field;
}

std::string plain_number(std::string_view field) {
  const std::size_t point = field.find_first_of(".,eE");
  if (point == std::string_view::npos || !is_integer(field.substr(0, point))) return std::string(field);
  const std::size_t e = std::min(field.find_first_of("eE"), field.size());
  std::string_view fraction = e == point ? "" : field.substr(point + 1, e - point - 1);
  std::string whole(field.substr(0, point));
  if (e < field.size()) {
    const std::string_view exponent = field.substr(e + 1);
    if (exponent.size() != 3 || !exponent.starts_with("+0") || !is_digit(exponent[2]))
      return std::string(field);
    const auto shift = static_cast<std::size_t>(exponent[2] - '0');
    if (shift > fraction.size()) return std::string(field);
    whole += fraction.substr(0, shift);
    fraction.remove_prefix(shift);
  } else if (fraction.size() == 3 && whole != "0") {
    return std::string(field);
  }
  if (fraction.find_first_not_of('0') != std::string_view::npos) return std::string(field);
  return whole == "-0" ? "0" : whole;
}

std::vector<std::string> fields_of(std::string_view line) {
  std::vector<std::string> fields;
  bool quoted = false;
  for (const std::string_view raw : split(line, term_separators)) {
    if (const std::string_view field = without_quotes(raw, quoted); !field.empty())
      fields.push_back(plain_number(field));
  }
  return fields;
}

std::vector<std::string> cells_of(std::string_view line) {
  // A note in quotes may hold any separator, so those are looked for outside them.
  std::string masked(line);
  bool quoted = false;
  for (char& c : masked) {
    quoted = quoted != (c == '"');
    if (quoted) c = '"';
  }
  const std::string_view candidates = "\t;|,";
  const auto* found =
      std::ranges::find_if(candidates, [&](char c) { return masked.find(c) != std::string::npos; });
  const char separator = found == candidates.end() ? ' ' : *found;
  std::vector<std::string> cells;
  for (std::size_t from = 0; from <= line.size();) {
    const std::size_t end = std::min(masked.find(separator, from), line.size());
    std::string_view cell = trim(line.substr(from, end - from));
    if (cell.size() > 1 && (cell[0] == '"' || cell[0] == '\'') && cell.back() == cell[0])
      cell = trim(cell.substr(1, cell.size() - 2));
    if (separator != ' ' || end > from) cells.push_back(plain_number(cell));
    from = end + 1;
  }
  return cells;
}

}  // namespace morphic

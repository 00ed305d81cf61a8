#include "readers/letter_names.hpp"

#include <algorithm>
#include <bit>

#include "core/strings.hpp"

namespace morphic {
namespace {

/// UTF-8 keeps the order of code points.
bool lies_between(std::string_view character, std::string_view first, std::string_view last) {
  return first <= character && character <= last;
}

/// Counts the bytes of the prime, accent or subscript at the start of `text`.
std::size_t modifier_size(std::string_view text, bool after_digit) {
  const std::string_view character = text.substr(0, character_size(text));
  if (character == "'" || lies_between(character, "\u0300", "\u036F") || lies_between(character, "₀", "₉"))
    return character.size();
  if (character != "_" || after_digit) return 0;
  const std::size_t end = std::min(text.find_first_not_of("0123456789", 1), text.size());
  return end > 1 ? end : 0;
}

}  // namespace

bool is_name_character(std::string_view character) {
  const char c = character.front();
  if (is_ascii(c)) return is_alpha(c) || is_digit(c) || c == '_' || c == '+' || c == '-';
  const auto size = static_cast<std::size_t>(std::countl_one(static_cast<unsigned char>(c)));
  const bool punctuation = character <= "\u00A0" || character == "°" || character == "«" ||
                           character == "»" || lies_between(character, "\u2000", "\u207F") ||
                           lies_between(character, "\u22EE", "\u22F1") ||
                           lies_between(character, "\u27E8", "\u27FF") ||
                           lies_between(character, "\u3000", "\u3002") || character == "\uFFFD";
  return size > 1 && size == character.size() && !punctuation;
}

std::vector<std::string_view> symbols_of(std::string_view text) {
  std::vector<std::string_view> symbols;
  while (!text.empty()) {
    std::size_t size = character_size(text);
    while (size < text.size()) {
      const std::size_t more = modifier_size(text.substr(size), is_digit(text[0]) || text[0] == '_');
      if (more == 0) break;
      size += more;
    }
    symbols.push_back(text.substr(0, size));
    text.remove_prefix(size);
  }
  return symbols;
}

bool is_among(std::string_view word, std::string_view choices) {
  const auto same = [](char typed, char small) {
    return typed == small || (is_alpha(typed) && (typed | 0x20) == small);
  };
  for (std::size_t from = 0; from < choices.size();) {
    const std::size_t end = std::min(choices.find('|', from), choices.size());
    if (std::ranges::equal(word, choices.substr(from, end - from), same)) return true;
    from = end + 1;
  }
  return false;
}

bool is_plain_integer(std::string_view name) {
  return name == "0" || (is_integer(name) && !name.starts_with('0') && !name.starts_with("-0"));
}

}  // namespace morphic

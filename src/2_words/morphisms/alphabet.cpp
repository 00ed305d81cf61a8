// This file orders, spells and reads the letters of an Alphabet.
#include "morphic/word/alphabet.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "core/strings.hpp"
#include "morphic/core/error.hpp"

namespace morphic {
namespace {

bool precedes(std::string_view a, std::string_view b) {
  if (is_integer(a) != is_integer(b)) return is_integer(a);
  if (!is_integer(a)) return a < b;
  if (a.starts_with('-') != b.starts_with('-')) return a.starts_with('-');
  if (a.starts_with('-')) std::swap(a, b);
  return std::pair(a.size(), a) < std::pair(b.size(), b);
}

}  // namespace

Alphabet::Alphabet(std::vector<std::string> names) : names_(std::move(names)) {
  std::ranges::sort(names_, precedes);
  names_.erase(std::unique(names_.begin(), names_.end()), names_.end());
  if (names_.size() > max_size) {
    throw LimitError(
        fmt::format("there are {} different letters, and the limit is {}", names_.size(), max_size));
  }
  compact_ = std::ranges::all_of(names_, [](const std::string& name) { return character_count(name) == 1; });
}

std::optional<Letter> Alphabet::find(std::string_view name) const {
  const auto found = std::ranges::lower_bound(names_, name, precedes);
  if (found == names_.end() || *found != name) return std::nullopt;
  return static_cast<Letter>(found - names_.begin());
}

std::string Alphabet::spell(std::span<const Letter> word) const {
  std::string text;
  for (const Letter letter : word) {
    if (!compact_ && !text.empty()) text += ' ';
    text += names_[letter];
  }
  return text;
}

std::optional<Word> Alphabet::read(std::string_view text) const {
  Word word;
  for (const std::string_view term : split(text, ", \t\n")) {
    for (const std::string_view name : compact_ ? characters_of(term) : std::vector{term}) {
      const auto letter = find(name);
      if (!letter) return std::nullopt;
      word.push_back(*letter);
    }
  }
  return word;
}

}  // namespace morphic

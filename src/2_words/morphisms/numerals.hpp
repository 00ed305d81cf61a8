// An alphabet of numerals has the letters `first`, `first` + 1, and so on.
#pragma once

#include "morphic/word/alphabet.hpp"

namespace morphic {

inline Alphabet numerals(std::size_t size, std::size_t first = 0) {
  std::vector<std::string> names;
  while (names.size() < size) names.push_back(std::to_string(first + names.size()));
  return Alphabet(std::move(names));
}

/// Letters that only a coding shows are called a, b, c, ..., or 0, 1, 2, ... if they are many.
inline Alphabet hidden_letters(std::size_t size) {
  if (size > 26) return numerals(size);
  std::vector<std::string> names;
  while (names.size() < size) names.emplace_back(1, static_cast<char>('a' + names.size()));
  return Alphabet(std::move(names));
}

}  // namespace morphic

// An alphabet of numerals has the letters `first`, `first` + 1, and so on.
#pragma once

#include "morphic/word/alphabet.hpp"

namespace morphic {

inline Alphabet numerals(std::size_t size, std::size_t first = 0) {
  std::vector<std::string> names;
  while (names.size() < size) names.push_back(std::to_string(first + names.size()));
  return Alphabet(std::move(names));
}

}  // namespace morphic

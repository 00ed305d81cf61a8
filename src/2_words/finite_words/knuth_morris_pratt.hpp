// The algorithm of Knuth, Morris and Pratt (1977) finds all positions of a non-empty pattern in linear time.
#pragma once

#include <vector>

namespace morphic {

template <class Sequence>
std::vector<std::size_t> positions_of(const Sequence& pattern, const Sequence& text) {
  std::vector<std::size_t> borders(pattern.size() + 1);
  const auto step = [&](std::size_t matched, const auto& letter) {
    while (matched > 0 && (matched == pattern.size() || pattern[matched] != letter))
      matched = borders[matched];
    return pattern[matched] == letter ? matched + 1 : 0;
  };
  for (std::size_t i = 1; i < pattern.size(); ++i) borders[i + 1] = step(borders[i], pattern[i]);
  std::vector<std::size_t> positions;
  for (std::size_t i = 0, matched = 0; i < text.size(); ++i) {
    matched = step(matched, text[i]);
    if (matched == pattern.size()) positions.push_back(i + 1 - matched);
  }
  return positions;
}

}  // namespace morphic

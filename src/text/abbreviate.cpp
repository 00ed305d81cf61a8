#include "text/abbreviate.hpp"

#include "core/format.hpp"

namespace morphic {

std::string abbreviate(const Text& text, const Integer& position, const Integer& length) {
  constexpr std::size_t end_size = 28;
  const Alphabet& alphabet = text.alphabet();
  if (length <= 64) return alphabet.spell(text.letters(position, saturate(length)));
  return alphabet.spell(text.letters(position, end_size)) + (alphabet.is_compact() ? "..." : " ... ") +
         alphabet.spell(text.letters(position + length - end_size, end_size));
}

}  // namespace morphic

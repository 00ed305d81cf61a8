#include "text/spelling.hpp"

#include "core/format.hpp"

namespace morphic {

std::string abbreviate(const Text& text, const Integer& position, const Integer& length, Word before,
                       const Word& after) {
  constexpr std::size_t end_size = 28;
  const Alphabet& alphabet = text.alphabet();
  const auto joined = [](Word word, const Word& more) {
    word.insert(word.end(), more.begin(), more.end());
    return word;
  };
  if (length + before.size() + after.size() <= longest_spelled)
    return alphabet.spell(joined(joined(std::move(before), text.letters(position, saturate(length))), after));
  const Word head = text.letters(position, end_size - before.size());
  const std::size_t tail = end_size - after.size();
  return alphabet.spell(joined(std::move(before), head)) + (alphabet.is_compact() ? "..." : " ... ") +
         alphabet.spell(joined(text.letters(position + length - tail, tail), after));
}

}  // namespace morphic

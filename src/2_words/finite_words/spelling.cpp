#include "finite_words/spelling.hpp"

#include "core/format.hpp"
#include "morphic/core/error.hpp"

namespace morphic {

std::string FactorSpeller::operator()(const Integer& position, const Integer& length, Word before,
                                      const Word& after) {
  constexpr std::size_t end_size = 28;
  constexpr std::uint64_t most_letters = 100'000'000;
  const Text& text = *text_;
  const Alphabet& alphabet = text.alphabet();
  const auto joined = [](Word word, const Word& more) {
    word.insert(word.end(), more.begin(), more.end());
    return word;
  };
  if (spelling_ == Spelling::whole) {
    letters_ += length;
    if (letters_ > most_letters)
      throw LimitError(
          fmt::format("whole factors may have at most {} letters in one table; `generate --from POSITION` "
                      "prints a longer one",
                      format_count(most_letters)));
    memory_.resize(saturate(4 * letters_));
  }
  if (spelling_ == Spelling::whole || length + before.size() + after.size() <= longest_spelled)
    return alphabet.spell(joined(joined(std::move(before), text.letters(position, saturate(length))), after));
  has_abbreviated_ = true;
  const Word head = text.letters(position, end_size - before.size());
  const std::size_t tail = end_size - after.size();
  return alphabet.spell(joined(std::move(before), head)) + (alphabet.is_compact() ? "..." : " ... ") +
         alphabet.spell(joined(text.letters(position + length - tail, tail), after));
}

}  // namespace morphic

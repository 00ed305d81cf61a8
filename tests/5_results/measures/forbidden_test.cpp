
#include "morphic/measure/forbidden.hpp"
#include "support/definitions.hpp"

namespace morphic::test {
namespace {

std::vector<Word> spelled(const Subject& subject, const ForbiddenWords& found) {
  std::vector<Word> words;
  for (const auto& [length, first, position, last, status] : found.words) {
    Word word = length > 2 ? letters_of(subject, position, length - 2) : Word();
    word.insert(word.begin(), first);
    if (length > 1) word.push_back(last);
    words.push_back(std::move(word));
  }
  return words;
}

std::vector<Word> naive_forbidden(const Word& word, std::size_t letters, std::size_t last) {
  std::vector<Word> forbidden;
  for (std::size_t n = 1; n <= last; ++n) {
    const auto shorter = naive_occurrences(word, n - 1);
    const auto factors = naive_occurrences(word, n);
    for (const auto& [start, positions] : shorter) {
      for (std::size_t letter = 0; letter < letters; ++letter) {
        Word longer = start;
        longer.push_back(static_cast<Letter>(letter));
        if (!factors.contains(longer) && shorter.contains(Word(longer.begin() + 1, longer.end())))
          forbidden.push_back(longer);
      }
    }
  }
  return forbidden;
}

}  // namespace

TEST(Forbidden, FiniteWordsMatchTheDefinition) {
  for_each_finite_word(40, [](const Subject& subject, const Word& letters, Engine engine) {
    const std::size_t last = letters.size() + 2;
    EXPECT_EQ(spelled(subject, find_forbidden_words(subject, last, {engine})),
              naive_forbidden(letters, subject.alphabet().size(), last));
  });
}

TEST(Forbidden, InfiniteWordsMatchALongPrefix) {
  for_each_infinite_word(40, 8, [](const MorphicWord& word, const Word& letters, Engine engine) {
    const ForbiddenWords found = find_forbidden_words(word, 8, {engine});
    EXPECT_EQ(spelled(word, found), naive_forbidden(letters, word.alphabet().size(), 8));
    for (const ForbiddenWord& each : found.words) EXPECT_EQ(each.status, Status::certified);
  });
}

TEST(Forbidden, FibonacciHasOneOfEachFibonacciLength) {
  const ForbiddenWords found = find_forbidden_words(parse_word("fibonacci"), parse_integer("1e30"));
  Integer before = 1;
  Integer length = 2;
  for (const ForbiddenWord& word : found.words) {
    EXPECT_EQ(word.length, length);
    length += std::exchange(before, length);
  }
  EXPECT_GT(length, parse_integer("1e30"));
}

TEST(Forbidden, ALongPowerInTheRulesDoesNotStopTheGraph) {
  const ForbiddenWords found = find_forbidden_words(parse_word("0->0^500 1,1->0"), parse_integer("1e20"));
  EXPECT_GT(found.words.back().length, parse_integer("1e19"));
  EXPECT_EQ(found.words.back().status, Status::certified);
}

TEST(Forbidden, ALongListIsRefusedWithItsSize) {
  const TextPtr noise = make_text(digits(4), Random(1).word(700'000, 4));
  EXPECT_TRUE(contains(error_of<LimitError>([&] { find_forbidden_words(noise, 100); }), "there are 1,"));
}

}  // namespace morphic::test


#include "morphic/measure/palindromes.hpp"
#include <numeric>
#include "core/format.hpp"
#include "support/definitions.hpp"

namespace morphic::test {
namespace {

std::vector<Integer> counted_palindromes(const Subject& subject, const Integer& from, const Integer& to,
                                         Engine engine = Engine::automatic) {
  std::vector<Integer> counts;
  count_palindromes(subject, from, to,
                    [&](const PalindromeRow& row) {
                      EXPECT_EQ(row.status, subject.length() ? Status::observed : Status::certified);
                      counts.push_back(row.palindromes);
                    },
                    {engine});
  return counts;
}

std::vector<Integer> naive_palindromes(const Word& word, std::size_t last) {
  std::vector<Integer> counts(last + 1);
  for (std::size_t n = 0; n <= last; ++n) {
    for (const auto& [factor, positions] : naive_occurrences(word, n))
      counts[n] += std::equal(factor.begin(), factor.end(), factor.rbegin()) ? 1 : 0;
  }
  return counts;
}

}  // namespace

TEST(Palindromes, FiniteWordsMatchTheDefinition) {
  for_each_finite_word(80, [](const Subject& subject, const Word& letters, Engine engine) {
    for (const std::size_t last : {letters.size() + 1, letters.size() / 8})
      EXPECT_EQ(counted_palindromes(subject, 0, last, engine), naive_palindromes(letters, last));
  });
}

TEST(Palindromes, InfiniteWordsMatchALongPrefix) {
  for_each_infinite_word(30, 9, [](const MorphicWord& word, const Word& letters, Engine engine) {
    EXPECT_EQ(counted_palindromes(word, 0, 9, engine), naive_palindromes(letters, 9));
  });
}

TEST(Palindromes, TheGrammarAgreesWithTheTreeOnLongPeriodicStretches) {
  for (const unsigned seed : seeds(150)) {
    Random random(seed);
    const Subject prefix(seed % 2 == 0 ? awkward_word(random) : random.morphic_word(),
                         random.between(500, 4000));
    EXPECT_EQ(counted_palindromes(prefix, 0, 4000),
              counted_palindromes(prefix, 0, 4000, Engine::suffix_array))
        << seed << ": " << describe(*prefix.word());
  }
}

TEST(Palindromes, ArnouxRauzyWordsHaveOneOfEachEvenLengthAndOneALetterOfEachOdd) {
  const Integer far = power_of_ten(30);
  EXPECT_EQ(counted_palindromes(parse_word("fibonacci"), far, far + 1), (std::vector<Integer>{1, 2}));
  EXPECT_EQ(counted_palindromes(parse_word("tribonacci"), far, far + 1), (std::vector<Integer>{1, 3}));
  EXPECT_EQ(counted_palindromes(parse_word("0->0^1000 1,1->0"), far, far + 1), (std::vector<Integer>{1, 2}));
}

TEST(Palindromes, APublishedWordHasEighteenInAll) {
  const auto counts =
      counted_palindromes(parse_word("0->01,1->21,2->0", "", "0->011001,1->1001,2->0"), 0, 100);
  EXPECT_EQ(std::accumulate(counts.begin(), counts.end(), Integer(0)), 18);
}

}  // namespace morphic::test

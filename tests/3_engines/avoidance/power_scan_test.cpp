#include "avoidance/power_scan.hpp"

#include <gtest/gtest.h>

#include "support/awkward_words.hpp"
#include "support/powers_by_definition.hpp"

namespace morphic::test {

TEST(PowerScan, FindsThePowersOfTheDefinition) {
  for (const unsigned seed : seeds(300)) {
    Random random(seed);
    const std::size_t letters = random.between(1, 5);
    const std::size_t size = random.between(1, 160);
    const Word word = random.one_in(2) ? random.repetitive_word(size, letters) : random.word(size, letters);
    const PowerPattern pattern = random_pattern(random, static_cast<PowerPattern::Kind>(seed % 3), letters);
    SCOPED_TRACE(digits(letters).spell(word) + ": " + describe(pattern));
    const avoidance::PowerScan scan(packed_prefix(make_text(digits(letters), word), word.size(), {}), pattern,
                                    {});
    std::vector<PowerOccurrence> expected = powers_by_definition(word, pattern);
    EXPECT_EQ(rows_of(scan.distinct(scan.periods(), UINT64_MAX).value()), rows_of(expected));
    expected.resize(std::min<std::size_t>(expected.size(), 1));
    const auto first = scan.first();
    EXPECT_EQ(first ? rows_of(std::vector{*first}) : Rows(), rows_of(expected));
  }
}

TEST(PowerScan, ThreadsAgreeOnTheShortestOfThePowersThatEndFirst) {
  // Dekking's word has no abelian fourth power, so the first one involves the letters that are appended.
  Word word = parse_word("0->011,1->0001").prefix(9000)->letters(0, 9000);
  word.insert(word.end(), 40, 0);
  const avoidance::PowerScan scan(packed_prefix(make_text(digits(2), word), word.size(), {}),
                                  {.exponent = {4, 1}, .kind = PowerPattern::Kind::abelian}, {});
  const PowerOccurrence first = scan.first().value();
  EXPECT_GT(first.position + first.length, 9000);
  EXPECT_EQ(rows_of(std::vector{first}).at(0),
            rows_of(scan.distinct(scan.periods(), UINT64_MAX).value()).at(0));
}

}  // namespace morphic::test

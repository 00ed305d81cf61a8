#include "morphic/measure/occurrences.hpp"

#include "core/format.hpp"
#include "finite_words/knuth_morris_pratt.hpp"
#include "support/awkward_words.hpp"
#include "support/environment.hpp"

namespace morphic::test {
namespace {

std::vector<OccurrenceRow> occurrence_rows(const MorphicWord& word, const Word& factor, const Integer& from,
                                           const Integer& to) {
  std::vector<OccurrenceRow> rows;
  find_occurrences(word, factor, from, to, [&](const OccurrenceRow& row) { rows.push_back(row); });
  return rows;
}

OccurrenceRow occurrence_at(const std::string& rules, const std::string& factor, const Integer& n) {
  const MorphicWord word = parse_word(rules);
  return occurrence_rows(word, word.alphabet().read(factor).value(), n, n).at(0);
}

}  // namespace

TEST(Occurrences, AgreeWithWrittenPrefixes) {
  constexpr std::size_t size = 3000;
  for (const unsigned seed : seeds(200)) {
    Random random(seed);
    const MorphicWord word = seed % 2 == 0 ? awkward_word(random) : random.morphic_word();
    const Word letters = word.prefix(size)->letters(0, size);
    const std::size_t length = random.between(1, 6);
    const auto start = letters.begin() + static_cast<std::ptrdiff_t>(random.between(0, 30));
    const Word factor = random.one_in(4) ? random.word(length, word.alphabet().size())
                                         : Word(start, start + static_cast<std::ptrdiff_t>(length));
    const std::vector<std::size_t> positions = positions_of(factor, letters);
    const std::size_t from = random.between(1, 40);
    const auto rows = occurrence_rows(word, factor, from, from + random.between(0, 200));
    for (const auto& [n, position, count] : rows) {
      ASSERT_EQ(count, std::ranges::lower_bound(positions, saturate(n)) - positions.begin())
          << describe(word);
      if (n <= positions.size()) {
        ASSERT_EQ(position, positions[saturate(n) - 1]) << describe(word);
      } else if (position) {
        ASSERT_GT(*position + length, size) << describe(word);
      }
    }
  }
}

TEST(Occurrences, ReachTenToTheTenThousand) {
  const Integer n = power_of_ten(10'000);
  // The n-th 0 of the Fibonacci word is at floor(n·phi) - 1, and there are floor((n+1)/phi) in n letters.
  const OccurrenceRow golden = occurrence_at("fibonacci", "0", n);
  EXPECT_EQ(golden.position, (n + sqrt(5 * n * n)) / 2 - 1);
  EXPECT_EQ(golden.count, (sqrt(5 * (n + 1) * (n + 1)) - n - 1) / 2);
  // This word grows polynomially, and has its b at the triangular numbers, plus 1.
  const OccurrenceRow triangular = occurrence_at("a->ab,b->bc,c->c", "b", n);
  EXPECT_EQ(triangular.position, n * (n - 1) / 2 + 1);
  EXPECT_EQ(triangular.count, (sqrt(8 * (n - 2) + 1) + 1) / 2);
}

TEST(Occurrences, ARareFactorHasFarPositionsOrNone) {
  const std::string powers_of_two = "a->ab,b->bc,c->cc";
  EXPECT_EQ(occurrence_at(powers_of_two, "b", 1000).position, Integer(1) << 999U);
  EXPECT_TRUE(
      contains(error_of<LimitError>([&] { occurrence_at(powers_of_two, "b", 1'000'000); }), "so rare"));
  EXPECT_EQ(occurrence_at(powers_of_two, "bb", 1).position, 1);
  EXPECT_FALSE(occurrence_at(powers_of_two, "bb", 2).position);
  EXPECT_EQ(occurrence_at("thue-morse", "000", power_of_ten(50)).count, 0);
}

TEST(Occurrences, TheCommandWritesTablesAndBFiles) {
  const std::string command = "morphic occurrences fibonacci --factor 0 ";
  EXPECT_EQ(shell(command + "--to 3").out,
            "n,position,count,status\n1,0,1,proved\n2,2,1,proved\n3,3,2,proved\n");
  EXPECT_EQ(shell(command + "--to 4 --offset 1 --format bfile").out, "1 1\n2 3\n3 4\n4 6\n");
  EXPECT_EQ(shell(command + "--from 3 --to 4 --terms count --format bfile").out, "3 2\n4 3\n");
  EXPECT_EQ(shell("morphic occurrences fibonacci --factor 11 --at 5").out,
            "n,position,count,status\n5,,0,proved\n");
  EXPECT_TRUE(contains(shell(command + "--at 0").err, "numbered from 1"));
  EXPECT_TRUE(
      contains(shell("morphic occurrences fibonacci --factor 2 --at 1").err, "a letter that the word lacks"));
}

}  // namespace morphic::test

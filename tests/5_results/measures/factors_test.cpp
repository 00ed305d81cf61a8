#include <set>

#include "core/format.hpp"
#include "morphic/measure/factors.hpp"
#include "morphic_words/pansiot_pisot_growth.hpp"
#include "support/definitions.hpp"

namespace morphic::test {

TEST(Factors, FiniteWordsMatchTheDefinition) {
  for_each_finite_word(50, [](const Subject& subject, const Word& letters, Engine engine) {
    for (std::size_t n = 0; n <= letters.size() + 1; n += 1 + n / 4) {
      std::vector<std::string> expected;
      for (const auto& [factor, positions] : naive_occurrences(letters, n))
        expected.push_back(fmt::format("{} {} {}", positions[0],
                                       to_string(Fraction{positions.size(), letters.size() - n + 1}),
                                       naive_returns(letters, positions).size()));
      std::vector<std::string> listed;
      for (const FactorRow& row : list_factors(subject, n, {engine}).rows)
        listed.push_back(fmt::format("{} {} {}", row.position, row.exact, *row.returns));
      EXPECT_EQ(listed, expected) << n;
    }
  });
}

TEST(Factors, InfiniteWordsMatchALongPrefix) {
  constexpr std::size_t n = 4;
  for_each_infinite_word(50, 100, [&](const MorphicWord& word, const Word& letters, Engine engine) {
    const Factors found = list_factors(word, n, {engine});
    const auto expected = naive_occurrences(letters, n);
    ASSERT_EQ(found.rows.size(), expected.size());
    EXPECT_EQ(found.status, Status::certified);
    const Factors longer = list_factors({word, 200'000}, n);
    std::size_t i = 0;
    for (const auto& [factor, positions] : expected) {
      const FactorRow& row = found.rows[i];
      EXPECT_EQ(row.position, positions[0]);
      EXPECT_NE(row.returns.has_value(), row.has_infinitely_many_returns);
      EXPECT_EQ(row.returns.value_or(*longer.rows[i].returns), longer.rows[i].returns);
      if (analyze_growth(word).primitive) {
        EXPECT_NEAR(std::stod(row.frequency), std::stod(longer.rows[i].frequency), 0.03);
      }
      ++i;
    }
  });
}

TEST(Factors, AFrequencyIsTheSumOfThoseOfItsExtensionsOnEitherSide) {
  for (const unsigned seed : seeds(40)) {
    Random random(seed);
    const MorphicWord word = awkward_word(random);
    std::map<Word, std::array<double, 3>> sums;
    for (const std::size_t n : {5U, 6U}) {
      const Factors found = list_factors(word, n);
      for (const FactorRow& row : found.rows) {
        if (found.status != Status::certified || row.frequency.empty()) continue;
        if (n == 5) sums[letters_of(word, row.position, 5)][2] = std::stod(row.frequency);
        for (std::size_t side = 0; side < 2 && n == 6; ++side)
          sums[letters_of(word, row.position + side, 5)].at(side) += std::stod(row.frequency);
      }
      if (found.status != Status::certified || found.rows[0].frequency.empty()) sums.clear();
    }
    for (const auto& [factor, sum] : sums) {
      EXPECT_NEAR(sum[0], sum[2], 1e-12) << describe(word);
      EXPECT_NEAR(sum[1], sum[2], 1e-12) << describe(word);
    }
  }
}

TEST(Factors, PublishedFrequenciesAndReturnsHold) {
  std::multiset<std::string> frequencies;
  for (const FactorRow& row : list_factors(parse_word("thue-morse"), 4).rows) frequencies.insert(row.exact);
  EXPECT_EQ(frequencies.count("1/6"), 2U);
  EXPECT_EQ(frequencies.count("1/12"), 8U);
  for (const int n : {1, 7, 500}) {
    for (const FactorRow& row : list_factors(parse_word("tribonacci"), n).rows) EXPECT_EQ(row.returns, 3);
  }
}

TEST(Factors, FrequenciesUnderAPowerAreInTheGrowthRatesField) {
  const MorphicWord mirrored = parse_word("0->10,1->20,2->0");
  ASSERT_EQ(mirrored.power(), 3U);
  EXPECT_TRUE(contains(list_factors(mirrored, 3).rows[0].exact, "root of x^3-x^2-x-1"));
}

TEST(Factors, OnlyTheFactorsOfTheLongRunsHaveFinitelyManyReturns) {
  const Factors cantor = list_factors(parse_word("cantor"), 1);
  EXPECT_EQ(cantor.rows[0].exact, "1");
  EXPECT_EQ(cantor.rows[0].returns, 2);
  EXPECT_EQ(cantor.rows[1].exact, "0");
  EXPECT_TRUE(cantor.rows[1].has_infinitely_many_returns);
}

TEST(Factors, ALongListIsRefusedWithItsSize) {
  EXPECT_TRUE(
      contains(error_of<LimitError>([] { list_factors(parse_word("tribonacci"), 600'000); }), "1,200,001"));
  EXPECT_TRUE(contains(error_of<LimitError>([] { list_factors(parse_word("tribonacci"), power_of_ten(30)); }),
                       "2.0e30"));
  EXPECT_EQ(list_factors(parse_word("0->01,1->1", "", "0->2,1->001"), power_of_ten(30)).rows.size(), 4U);
}

}  // namespace morphic::test

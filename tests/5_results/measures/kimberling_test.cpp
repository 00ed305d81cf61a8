// The figures of Shallit's "Proof of Irvine's Conjecture via Mechanized Guessing".

#include "catalogue/names.hpp"
#include "core/format.hpp"
#include "crosschecks/published.hpp"
#include "morphic_words/appearance_bound.hpp"
#include "support/brute_force.hpp"
#include "support/environment.hpp"

namespace morphic::test {
namespace {

/// The theorem's intervals [x, y) with two right-special factors, written as the paper states them.
std::vector<std::pair<Integer, Integer>> theorem_intervals(std::size_t count) {
  std::vector<Integer> k{1, 3};
  while (k.size() < 2 * count + 3) k.push_back(2 * k[k.size() - 1] + 2 * k[k.size() - 2]);
  std::vector<std::pair<Integer, Integer>> intervals;
  Integer x = 0;
  Integer y = k[0];
  for (std::size_t i = 0; i < count; ++i) {
    x += k[2 * i + 1];
    y += k[2 * i + 2];
    intervals.emplace_back(x, x + k[2 * i]);
    intervals.emplace_back(y, y + k[2 * i + 1]);
  }
  return intervals;
}

}  // namespace

TEST(Kimberling, ComplexityFollowsTheTheoremInEveryRowTo100000) {
  const auto intervals = theorem_intervals(8);
  for (const char* engine : {"suffix-array", "graph"}) {
    const auto rows =
        parse_table(shell(std::string("morphic complexity kimberling --to 100000 --engine ") + engine).out);
    ASSERT_EQ(rows.size(), 100'001U);
    std::size_t complexity = 1;
    for (std::size_t n = 0; n < rows.size(); ++n) {
      const std::size_t special =
          std::ranges::any_of(intervals,
                              [&](const auto& range) { return range.first <= n && n < range.second; })
              ? 2
              : 1;
      ASSERT_EQ(rows[n].at("complexity"), std::to_string(complexity)) << n;
      ASSERT_EQ(rows[n].at("right_special"), std::to_string(special)) << n;
      ASSERT_EQ(rows[n].at("status"), "certified") << n;
      complexity += special;
    }
    EXPECT_EQ(rows[10].at("complexity"), "13");
    EXPECT_EQ(rows[1000].at("complexity"), "1259");
  }
}

TEST(Kimberling, TheLettersOfK22GiveTheTheoremAsFarAsTheyAreCertified) {
  const MorphicWord word = parse_word("kimberling");
  const Integer length = level_length(word, 22);
  const Integer certified = certified_length(normal_form(word), length, length, {});
  ASSERT_GT(certified, 100'000'000);
  std::vector<std::pair<Integer, Integer>> steep;
  measure_complexity({word, length}, certified, {Engine::suffix_array})
      .for_each_piece(0, certified, [&](const ComplexityPiece& piece) {
        EXPECT_TRUE(piece.slope == 1 || piece.slope == 2);
        if (piece.slope == 2) steep.emplace_back(piece.from, piece.to);
      });
  auto expected = theorem_intervals(30);
  std::erase_if(expected, [&](const auto& range) { return range.first >= certified; });
  expected.back().second = std::min(expected.back().second, certified);
  EXPECT_EQ(steep, expected);
}

TEST(Kimberling, TheTheoremHoldsAtEveryBreakpointToAGoogol) {
  const ComplexityTable table = measure_complexity(parse_word("kimberling"), power_of_ten(100));
  EXPECT_EQ(table.row(1'000'000).complexity, 1'293'867);
  EXPECT_EQ(table.row(1'000'000'000).complexity, 1'333'865'643);
  EXPECT_EQ(table.row(power_of_ten(30)).complexity.str(), "1298560786312672942841295186603");
  std::vector<std::pair<Integer, Integer>> steep;
  table.for_each_piece(0, table.last(), [&](const ComplexityPiece& piece) {
    EXPECT_EQ(piece.status, Status::proved);
    if (piece.slope != 1) steep.emplace_back(piece.from, piece.to);
    EXPECT_EQ(table.row(piece.from).right_special, piece.slope);
  });
  auto expected = theorem_intervals(120);
  std::erase_if(expected, [&](const auto& range) { return range.first >= table.last(); });
  expected.back().second = std::min(expected.back().second, table.last());
  EXPECT_EQ(steep, expected);
}

TEST(Kimberling, HasTwelvePeriodsOfSquaresUpTo500) {
  for (const Engine engine : {Engine::suffix_array, Engine::graph}) {
    std::string pairs;
    for (const Repetition& row : find_repetitions(parse_word("kimberling"), 500, {2, 1}, {engine}).rows) {
      pairs += fmt::format("({},{}) ", row.period, row.length.value_or(0));
      EXPECT_EQ(row.status, Status::certified);
    }
    EXPECT_EQ(pairs,
              "(1,4) (3,14) (5,10) (8,40) (14,30) (22,112) (38,84) (60,308) (104,232) (164,844) (284,636) "
              "(448,2308) ");
  }
}

TEST(Kimberling, AFormulaThatIsOffAnywhereDisagrees) {
  PublishedComplexity formula = find_named("kimberling").word->complexity.value_or(PublishedComplexity{});
  const ComplexityTable table = measure_complexity(parse_word("kimberling"), power_of_ten(20));
  EXPECT_EQ(compare_with_formula(formula, table).verdict, Verdict::agree);
  formula.value = [right = formula.value](const Integer& n) {
    return right(n) + (n > power_of_ten(19) ? 1 : 0);
  };
  EXPECT_EQ(compare_with_formula(formula, table).verdict, Verdict::disagree);
}

}  // namespace morphic::test

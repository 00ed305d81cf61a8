#include <algorithm>

#include "cdawg/cdawg.hpp"
#include "core/format.hpp"
#include "measures/from_sample.hpp"
#include "measures/running_estimates.hpp"
#include "support/brute_force.hpp"
#include "support/environment.hpp"

namespace morphic::test {
namespace {

constexpr std::array engines{Engine::suffix_array, Engine::graph};
constexpr std::array sides{Side::right, Side::left, Side::both};

void expect_pieces_match_rows(const ComplexityTable& table, const Integer& from) {
  Integer next = from;
  std::optional<ComplexityPiece> previous;
  table.for_each_piece(from, table.last(), [&](const ComplexityPiece& piece) {
    EXPECT_EQ(piece.from, next);
    EXPECT_TRUE(!previous || previous->slope != piece.slope || previous->status != piece.status);
    for (Integer n = piece.from; n <= piece.to; ++n)
      EXPECT_EQ(table.row(n).complexity, piece.complexity + piece.slope * (n - piece.from));
    next = piece.to;
    previous = piece;
  });
  EXPECT_EQ(next, table.last());
}

void expect_finite_measures(const Subject& subject, const Word& word, Random& random) {
  const std::size_t last = word.size() + 2;
  const std::size_t length = random.between(0, random.one_in(2) ? 6 : word.size());
  const Rows complexity = naive_complexity(word, last);
  const Rows periods = naive_periods(word, word.size());
  for (const Engine engine : engines) {
    SCOPED_TRACE(to_string(engine));
    const ComplexityTable table = measure_complexity(subject, last, {engine});
    ASSERT_EQ(rows_of(table), complexity);
    EXPECT_EQ(table.row(0).status, Status::observed);
    expect_pieces_match_rows(table, random.between(0, last));
    for (const Side side : sides)
      ASSERT_EQ(rows_of(find_special_factors(subject, length, side, {engine})),
                naive_special(word, length, side));
    ASSERT_EQ(rows_of(find_repetitions(subject, word.size(), {2, 1}, {engine})), periods);
    const PeriodicFactor run =
        highest_power(take_sample(subject, 0, {engine})).value_or(PeriodicFactor{1, 1, 0});
    ASSERT_EQ(to_string(Fraction{run.length, run.period}), to_string(naive_critical_exponent(word)));
  }
}

}  // namespace

TEST(FiniteWords, AllMeasuresAgreeWithBruteForce) {
  Random random(10);
  for (int i = 0; i < 250; ++i) {
    const std::size_t letters = random.one_in(6) ? 40 : random.between(1, 4);
    const std::size_t size = random.between(0, 70);
    const Word word = random.one_in(2) ? random.word(size, letters) : random.repetitive_word(size, letters);
    SCOPED_TRACE(digits(letters).spell(word));
    expect_finite_measures(make_text(digits(letters), word), word, random);
  }
}

TEST(FiniteWords, MorphicPrefixesCutAnywhereAgreeWithBruteForce) {
  Random random(11);
  for (int i = 0; i < 250; ++i) {
    const MorphicWord word = random.morphic_word();
    const std::size_t size = random.between(1, 90);
    SCOPED_TRACE(describe(word) + " --length " + std::to_string(size));
    expect_finite_measures({word, size}, word.prefix(size)->letters(0, size), random);
  }
}

TEST(FiniteWords, TheGraphOfAGrammarGivesTheRowsOfTheSuffixArray) {
  Random random(12);
  for (int i = 0; i < 200; ++i) {
    const MorphicWord word = random.morphic_word();
    const std::size_t size = random.between(1000, 5000);
    SCOPED_TRACE(describe(word) + " --length " + std::to_string(size));
    const Subject subject = word.prefix(size);
    const Sample graph{std::make_unique<Cdawg>(word.prefix(size), Budget()), {}};
    ASSERT_EQ(rows_of(complexity_of(graph, size, {})),
              rows_of(measure_complexity(subject, size, {Engine::suffix_array})));
    ASSERT_EQ(rows_of(Repetitions{repetitions_of(graph, subject, 300)}),
              rows_of(find_repetitions(subject, 300, {2, 1}, {Engine::suffix_array})));
  }
}

TEST(FiniteWords, TheEnginesAgreeOnPrefixesWithLongRepeats) {
  Random random(18);
  for (const char* name : {"kimberling", "tribonacci", "rudin-shapiro"}) {
    const Subject subject(parse_word(name), random.between(100'000, 150'000));
    EXPECT_TRUE(rows_of(measure_complexity(subject, 150'000, {Engine::graph})) ==
                rows_of(measure_complexity(subject, 150'000, {Engine::suffix_array})))
        << name;
  }
}

TEST(InfiniteWords, CertifiedRowsAreThoseOfAMuchLongerPrefix) {
  Random random(13);
  int compared = 0;
  for (int i = 0; i < 150; ++i) {
    const MorphicWord word = random.morphic_word();
    SCOPED_TRACE(describe(word));
    const ComplexityTable table = measure_complexity(word, 6, {engines.at(random.between(0, 1))});
    ASSERT_EQ(table.row(6).status, Status::certified);
    if (table.provenance().prefix_length > 1500) continue;
    const Word longer = word.prefix(5000)->letters(0, 5000);
    EXPECT_EQ(rows_of(table), naive_complexity(longer, 6));
    const Side side = sides.at(random.between(0, 2));
    EXPECT_EQ(rows_of(find_special_factors(word, 6, side)), naive_special(longer, 6, side));
    ++compared;
  }
  EXPECT_GT(compared, 120);
}

TEST(InfiniteWords, CertifiedPeriodsStayAndUnboundedOnesGrow) {
  Random random(14);
  int unbounded = 0;
  for (int i = 0; i < 100; ++i) {
    const MorphicWord word = random.morphic_word();
    SCOPED_TRACE(describe(word));
    const Repetitions found = find_repetitions(word, 4);
    if (found.provenance.prefix_length > 20'000) continue;
    const Rows early = naive_periods(word.prefix(300)->letters(0, 300), 4);
    const Rows late = naive_periods(word.prefix(200'000)->letters(0, 200'000), 4);
    const Rows rows = rows_of(found);
    ASSERT_EQ(rows.size(), late.size());
    for (std::size_t row = 0; row < rows.size(); ++row) {
      EXPECT_EQ(found.rows[row].status, Status::certified);
      if (found.rows[row].length) {
        EXPECT_EQ(rows[row], late[row]);
      } else {
        EXPECT_EQ(std::ranges::count(early, late[row]), 0);
        ++unbounded;
      }
    }
  }
  EXPECT_GT(unbounded, 10);
}

TEST(InfiniteWords, EventuallyPeriodicOnesAreAnsweredAtAnyLength) {
  const Integer googol = power_of_ten(100);
  for (const Engine engine : engines) {
    const ComplexityRow row =
        measure_complexity(parse_word("0->012,1->12,2->12"), googol, {engine}).row(googol);
    EXPECT_EQ(row.complexity, 3);
    EXPECT_EQ(row.left_special, 1);
    EXPECT_EQ(row.status, Status::certified);
    const Subject prefix(parse_word("0->010,1->101"), googol);
    EXPECT_EQ(measure_complexity(prefix, googol, {engine}).row(googol - 1).complexity, 2);
    EXPECT_EQ(measure_complexity(prefix, googol, {engine}).row(googol).complexity, 1);
    EXPECT_EQ(find_repetitions(prefix, 10, {2, 1}, {engine}).rows.at(0).length, googol);
  }
}

TEST(InfiniteWords, CantorsWordFallsBackOrStopsWithAMessage) {
  const ComplexityTable table = measure_complexity(parse_word("cantor"), 10'000);
  EXPECT_EQ(table.row(10'000).complexity, 2 * 10'000 - 1);
  EXPECT_EQ(table.provenance().engine, Engine::suffix_array);
  EXPECT_TRUE(
      contains(error_of<LimitError>([] { find_special_factors(parse_word("cantor"), power_of_ten(30)); }),
               "explodes"));
}

TEST(InfiniteWords, AQuickSampleIsSortedWhereTheGraphExplodes) {
  const Sample sample = take_sample(parse_word("0->001,1->1111"), power_of_ten(60), {}, Effort::quick);
  EXPECT_EQ(sample.provenance.engine, Engine::suffix_array);
  EXPECT_GT(sample.provenance.prefix_length, 4'000'000);
}

}  // namespace morphic::test

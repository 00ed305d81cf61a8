#include "bispecial_factors/theorem.hpp"
#include "core/format.hpp"
#include "measures/from_sample.hpp"
#include "support/awkward_words.hpp"
#include "support/environment.hpp"

namespace morphic::test {
namespace {

std::vector<std::string> formula_rows(const std::string& rules) {
  std::vector<std::string> rows;
  for (const auto& [change, lengths, recurrence] : find_formula(parse_word(rules)).rows)
    rows.push_back(fmt::format("{},{},{}", change, fmt::join(lengths, " "), fmt::join(recurrence, " ")));
  return rows;
}

std::string row_text(const ComplexityRow& row) {
  return fmt::format("{} {} {} {} {}", row.n, row.complexity, row.right_special, row.left_special,
                     row.bispecial);
}

void expect_same_tables(const ComplexityTable& formula, const ComplexityTable& measured) {
  for (const ComplexityTable* table : {&formula, &measured}) {
    for (const Integer& n : table->breakpoints()) {
      if (measured.row(n).status != Status::certified) break;
      ASSERT_EQ(row_text(formula.row(n)), row_text(measured.row(n)));
    }
  }
}

/// A formula's rows increase, and give the graph's complexity at all its corners.
void expect_rows_give(const Formula& formula, const ComplexityTable& measured) {
  std::vector<Integer> corners = measured.breakpoints();
  for (const FormulaRow& row : formula.rows) {
    const Terms lengths = bispecial::lengths_up_to(row, measured.last());
    EXPECT_EQ(std::adjacent_find(lengths.begin(), lengths.end(), std::greater_equal()), lengths.end());
    corners.insert(corners.end(), lengths.begin(), lengths.end());
  }
  for (const Integer& n : corners) ASSERT_EQ(formula.complexity(n), measured.row(n).complexity) << n;
}

}  // namespace

TEST(Formula, StatesKnownWordsInTheFewestRows) {
  EXPECT_EQ(formula_rows("kimberling"), (Rows{"1,0,", "1,3 9 25,3 0 -2", "-1,4 12 33,3 0 -2"}));
  EXPECT_EQ(formula_rows("fibonacci"), Rows{"1,0,"});
  EXPECT_EQ(formula_rows("tribonacci"), Rows{"2,0,"});
  EXPECT_EQ(formula_rows("chacon"), Rows{"1,0 2,"});
  EXPECT_EQ(formula_rows("thue-morse"), (Rows{"1,0 1,", "2,3 5,3 -2", "-2,4 7,3 -2"}));
  EXPECT_EQ(formula_rows("0->0110100110010110,1->1001011001101001"), formula_rows("thue-morse"));
  EXPECT_EQ(formula_rows("a->ab,b->bb"), (Rows{"1,0,", "-1,1,"}));
}

TEST(Formula, EveryPrimitiveWordHasOneThatAgreesWithTheGraph) {
  for (const unsigned seed : seeds(60)) {
    Random random(seed);
    const MorphicWord word = primitive_word(random);
    SCOPED_TRACE(fmt::format("seed {}: {}", seed, describe(word)));
    const ComplexityTable measured = measure_complexity(word, power_of_ten(15), {Engine::graph});
    const ComplexityTable table = measure_complexity(word, power_of_ten(15), {Engine::formula});
    EXPECT_EQ(table.row(7).status, Status::proved);
    expect_same_tables(table, measured);
    expect_rows_give(find_formula(word), measured);
  }
}

TEST(Formula, AwkwardWordsGetTheRowsOfBruteForceAndOfTheGraph) {
  std::size_t compared = 0;
  for (const unsigned seed : seeds(80)) {
    Random random(seed);
    const MorphicWord word = awkward_word(random);
    SCOPED_TRACE(fmt::format("seed {}: {}", seed, describe(word)));
    const ComplexityTable small = measure_complexity(word, 6);
    if (small.row(6).status != Status::certified || small.provenance().prefix_length > 20'000) continue;
    try {
      const auto derived = take_formula(word, 300, {Engine::formula}, Effort::quick).value();
      const std::size_t length = saturate(small.provenance().prefix_length) + 100;
      EXPECT_EQ(rows_of(complexity_of(derived, 6)),
                naive_complexity(word.prefix(length)->letters(0, length), 6));
      expect_same_tables(complexity_of(derived, 300), measure_complexity(word, 300));
      ++compared;
    } catch (const LimitError&) {
      continue;  // polynomial growth, mostly
    }
  }
  EXPECT_GT(compared, seeds(80).size() * 2 / 3);
}

TEST(Formula, LettersThatDieOutAreNoMarkers) {
  const MorphicWord word = parse_word("s->sa,a->ab,b->a", "", "s->(23)^{300},a->0,b->1");
  expect_rows_give(find_formula(word), measure_complexity(word, 5000, {Engine::graph}));
}

TEST(Formula, AJumpFarOutLandsWhereSteppingDoes) {
  for (const char* rules : {"kimberling", "0->0111,1->0", "0->0^{20} 1,1->0"}) {
    const MorphicWord word = parse_word(rules);
    const Integer far = power_of_ten(700);
    const ComplexityTable table = measure_complexity(word, far);
    EXPECT_EQ(table.row(far).status, Status::proved);
    EXPECT_EQ(table.row(far).complexity, find_formula(word).complexity(far));
    Integer reached = 0;
    table.for_each_piece(0, far, [&](const ComplexityPiece& piece) {
      reached = piece.complexity + piece.slope * (piece.to - piece.from);
    });
    EXPECT_EQ(reached, table.row(far).complexity);
  }
}

TEST(Formula, UnboundedPowersGetExactRowsFarOut) {
  const Integer far = power_of_ten(30);
  const ComplexityRow cantor = measure_complexity(parse_word("cantor"), far).row(far);
  EXPECT_EQ(cantor.complexity, 2 * far - 1);
  EXPECT_EQ(cantor.status, Status::certified);
  for (const char* rules :
       {"cantor", "0->010,1->11", "0->001,1->1111", "s->s01,0->0,1->11", "s->sef,e->ee,f->fff"}) {
    SCOPED_TRACE(rules);
    const MorphicWord word = parse_word(rules);
    const ComplexityTable table = measure_complexity(word, far);
    EXPECT_EQ(table.row(far).status, Status::certified);
    const ComplexityTable sorted = measure_complexity(word, 2000, {Engine::suffix_array});
    for (int n = 0; n <= 2000; ++n) ASSERT_EQ(row_text(table.row(n)), row_text(sorted.row(n)));
  }
}

TEST(Formula, AWordWithoutOneIsRefusedWithTheReason) {
  const auto reason = [](const char* rules) {
    return error_of<LimitError>([&] { find_formula(parse_word(rules)); });
  };
  EXPECT_TRUE(contains(reason("s->sef,e->ee,f->ff"), "unbounded powers of several words"));
  EXPECT_TRUE(contains(reason("0->010,1->11"), "superlinear"));
  EXPECT_TRUE(contains(error_of([] {
                         measure_complexity({parse_word("fibonacci"), 100}, 5, {Engine::formula});
                       }),
                       "infinite word"));
  EXPECT_TRUE(contains(
      error_of([] { find_special_factors(parse_word("fibonacci"), 5, Side::right, {Engine::formula}); }),
      "only the complexity"));
}

}  // namespace morphic::test

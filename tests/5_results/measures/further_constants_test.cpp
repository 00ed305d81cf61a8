
#include "measures/further_constants.hpp"
#include "core/format.hpp"
#include "measures/recurrence_function.hpp"
#include "morphic/measure/abelian.hpp"
#include "support/definitions.hpp"

namespace morphic::test {
namespace {

ConstantRow further(Quantity quantity, const Subject& subject, Effort effort = Effort::quick) {
  return further_constant(quantity, subject, 20, effort, {});
}

std::string told(const ConstantRow& row) { return fmt::format("{} {}", row.exact, to_string(row.status)); }

Integer greatest_imbalance(const Subject& subject, const Integer& last) {
  Integer greatest = 0;
  count_abelian_classes(subject, 0, last, 1,
                        [&](const AbelianRow& row) { greatest = std::max(greatest, row.imbalance); });
  return greatest;
}

}  // namespace

TEST(FurtherConstants, PublishedValuesHold) {
  EXPECT_EQ(told(further(Quantity::recurrence_quotient, parse_word("thue-morse"))), "10 proved");
  EXPECT_EQ(told(further(Quantity::recurrence_quotient, parse_word("fibonacci"))), "(5+sqrt(5))/2 proved");
  EXPECT_EQ(told(further(Quantity::recurrence_quotient, parse_word("cantor"))), "inf proved");
  EXPECT_EQ(told(further(Quantity::balance, parse_word("fibonacci"))), "1 proved");
  EXPECT_EQ(told(further(Quantity::balance, parse_word("thue-morse"))), "2 proved");
  EXPECT_EQ(told(further(Quantity::balance, parse_word("tribonacci"))), "2 proved");
  EXPECT_EQ(told(further(Quantity::balance, parse_word("0->01,1->02,2->03,3->0"), Effort::thorough)),
            "3 proved");
  EXPECT_EQ(told(further(Quantity::balance, parse_word("period-doubling"))), "inf proved");
  EXPECT_EQ(told(further(Quantity::balance, parse_word("rudin-shapiro"))), "inf proved");
  EXPECT_EQ(
      told(further(Quantity::palindromic_defect, parse_word("0->01,1->02,2->022", "", "0->0,1->01,2->011"))),
      "0 proved");
  EXPECT_TRUE(contains(further(Quantity::palindromic_defect, parse_word("thue-morse | prepend 22")).note,
                       "may be infinite"));
  const ConstantRow few =
      further(Quantity::palindromic_defect, parse_word("0->01,1->21,2->0", "", "0->011001,1->1001,2->0"));
  EXPECT_EQ(told(few), "inf proved");
  EXPECT_TRUE(contains(few.note, "18 palindromes"));
}

TEST(FurtherConstants, FiniteWordsMatchTheDefinitions) {
  for_each_finite_word(40, [](const Subject& subject, const Word& letters, Engine engine) {
    const std::vector<Constant> rows = find_further_constants(subject, 5, {engine});
    EXPECT_EQ(rows[1].value, decimal(greatest_imbalance(subject, letters.size())));
    std::size_t defect = letters.size() + 1;
    for (std::size_t n = 0; n <= letters.size(); ++n) {
      for (const auto& [factor, positions] : naive_occurrences(letters, n))
        defect -= std::equal(factor.begin(), factor.end(), factor.rbegin()) ? 1U : 0U;
    }
    EXPECT_EQ(rows[2].value, std::to_string(defect));
  });
}

TEST(FurtherConstants, TheQuotientIsTheLimitOfTheMeasuredPeaks) {
  for (const unsigned seed : seeds(8)) {
    Random random(seed);
    const MorphicWord word = primitive_word(random);
    SCOPED_TRACE(fmt::format("seed {}: {}", seed, describe(word)));
    const ConstantRow row = further(Quantity::recurrence_quotient, word, Effort::thorough);
    ASSERT_TRUE(row.number) << row.note;
    const RecurrenceTable table(word, power_of_ten(14), power_of_ten(18), {}, Effort::exact);
    double peak = 0;
    for (const Integer& n : table.jumps())
      peak = std::max(peak, table.row(n).recurrence->convert_to<double>() / n.convert_to<double>());
    EXPECT_NEAR(peak / row.number->to_double(), 1, 0.01);
  }
}

TEST(FurtherConstants, TheBalanceIsReachedAndNotPassed) {
  int finite = 0;
  int infinite = 0;
  for (const unsigned seed : seeds(24)) {
    Random random(seed);
    const MorphicWord word = seed % 2 == 0 ? primitive_word(random) : random.morphic_word();
    SCOPED_TRACE(fmt::format("seed {}: {}", seed, describe(word)));
    const ConstantRow row = further(Quantity::balance, word);
    const Integer seen = parse_integer(further(Quantity::balance, {word, 8000}).value);
    if (row.is_infinite) {
      ++infinite;
      EXPECT_GT(seen, parse_integer(further(Quantity::balance, {word, 60}).value));
    } else if (row.number) {
      ++finite;
      EXPECT_LE(seen, parse_integer(row.value));
      EXPECT_GE(seen * 3 + 3, parse_integer(row.value) * 2);
    }
  }
  EXPECT_GT(finite, 4);
  EXPECT_GT(infinite, 4);
}

TEST(FurtherConstants, ALetterThatRecursOutsideAnUnboundedPowerIsUnbalanced) {
  EXPECT_EQ(told(further(Quantity::balance, parse_word("0->01,1->21,2->2"))), "inf proved");
  // Here the 1 occurs only twice.
  EXPECT_FALSE(
      further(Quantity::balance, parse_word("0->01,1->2,2->3,3->33", "", "0->1,1->0,2->1,3->0")).is_infinite);
}

TEST(FurtherConstants, ADefectThatRisesOnlyFarOutIsGivenAsALowerBound) {
  // Runs of 2^k + k and 2^k + 120 letters cross at level 120, and from there on the defect rises for ever.
  const ConstantRow row =
      further(Quantity::palindromic_defect,
              parse_word("s->sx1z1z0^120 1,x->xz0,z->zz,0->0,1->1", "", "s->1,x->0,z->0,0->0,1->1"));
  EXPECT_EQ(told(row), "722 observed");
  EXPECT_TRUE(contains(row.note, "a lower bound"));
}

TEST(FurtherConstants, TheQuotientIsInfiniteWhereverTheRecurrenceIs) {
  for (const char* rules : {"0->001,1->1", "0->01,1->21,2->2", "0->0120,1->1,2->2,3->3", "a->ab,b->bc,c->c",
                            "a->abc,b->bcb,c->cb"}) {
    const MorphicWord word = parse_word(rules);
    const bool is_infinite = !RecurrenceTable(word, 3, 3, {}, Effort::exact).row(3).recurrence;
    EXPECT_EQ(further(Quantity::recurrence_quotient, word).is_infinite, is_infinite) << rules;
  }
  EXPECT_EQ(told(further(Quantity::recurrence_quotient, parse_word("0->001,1->1"))), "inf proved");
}

}  // namespace morphic::test

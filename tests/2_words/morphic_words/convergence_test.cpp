#include "morphic_words/convergence_rate.hpp"

#include <cmath>

#include "support/environment.hpp"

namespace morphic::test {

TEST(Convergence, FollowsTheOtherEigenvalues) {
  EXPECT_TRUE(convergence_of(parse_word("tribonacci")).contracting);
  const Convergence unit = convergence_of(parse_word("period-doubling"));  // 2 and -1
  EXPECT_FALSE(unit.contracting);
  EXPECT_NEAR(unit.speed, 1, 1e-9);
  EXPECT_NEAR(convergence_of(parse_word("0->0001,1->1110")).speed, 0.5, 1e-9);  // 4 and 2
}

TEST(Convergence, ACycleLastsUntilBothEndsOfTheBlocksComeRound) {
  // First letters cycle with period 3, and last letters with period 2.
  EXPECT_NEAR(convergence_of(parse_word("0->11,1->20,2->00")).cycle, 6 * std::log10(2), 1e-9);
}

TEST(Convergence, IsNotExpectedWhereLettersGrowAtDifferentSpeeds) {
  for (const char* rules : {"aab", "0->010,1->11", "0->012,1->11,2->222"})
    EXPECT_TRUE(contains(convergence_of(parse_word(rules)).obstacle, "different speeds")) << rules;
  EXPECT_EQ(convergence_of(parse_word("chacon")).obstacle, "");
}

}  // namespace morphic::test

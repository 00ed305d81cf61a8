#include <random>

#include "algebra/eventual_sign.hpp"
#include "core/budget_scope.hpp"
#include "core/format.hpp"
#include "morphic/measure/constants.hpp"
#include "support/environment.hpp"

namespace morphic::test {
namespace {

/// x^degree - x^(degree-1) - ... - 1, which is irreducible and has one root outside the unit circle.
Polynomial bonacci_polynomial(std::size_t degree) {
  Polynomial polynomial(degree, -1);
  polynomial.emplace_back(1);
  return polynomial;
}

}  // namespace

TEST(AlgebraBudget, EveryKindOfOperationNoticesACancelledBudget) {
  const Polynomial cubic = bonacci_polynomial(3);
  const Algebraic root = Algebraic::largest_root(cubic);
  const Matrix matrix{{1, 1}, {1, 0}};
  const Terms terms{1, 2, 4};
  const std::vector<std::function<void()>> operations{
      [&] { static_cast<void>(root * root); }, [&] { static_cast<void>(root.scaled_floor(10'000)); },
      [&] { Algebraic::largest_root(cubic); }, [&] { characteristic_polynomial(matrix); },
      [&] { matrix_power(matrix, 100); },      [&] { row_basis(matrix); },
      [&] { extended(cubic, terms, 10); },     [&] { static_cast<void>(Asymptotics(cubic).tail(terms)); }};
  for (const auto& operation : operations) {
    const Budget budget;
    budget.cancel();
    const BudgetScope scope(budget);
    EXPECT_TRUE(contains(error_of<LimitError>(operation), "cancelled"));
  }
  EXPECT_EQ(root.scaled_floor(6), 1'839'286);
}

TEST(AlgebraBudget, ThePublicFunctionsPassTheirsOn) {
  const MorphicWord word = parse_word("tribonacci");
  const Budget budget;
  budget.cancel();
  EXPECT_EQ(error_of<LimitError>([&] { find_constants(word, 30, {.budget = budget}); }),
            "cancelled while computing with algebraic numbers");
}

TEST(AlgebraMemory, AFailedAllocationEndsTheProgramWithAMessage) {
  if (shell("ulimit -d 3000; morphic --version").exit_code != 0)
    GTEST_SKIP() << "this build cannot start under ulimit -d, as with AddressSanitizer";
  std::string rules = "0->0,1";
  for (int letter = 1; letter < 120; ++letter)
    rules += fmt::format("; {}->{},{}", letter, (letter + 1) % 120, letter * letter % 120);
  for (int kilobytes = 3000; kilobytes <= 5000; kilobytes += 250) {
    const Outcome outcome =
        shell(fmt::format("ulimit -d {}; morphic constants '{}' --digits 10000", kilobytes, rules));
    EXPECT_EQ(outcome.exit_code, 3) << kilobytes;
    EXPECT_TRUE(contains(outcome.err, "memory")) << kilobytes;
  }
}

TEST(AlgebraInSteps, ARootIsRightToThousandsOfPlaces) {
  EXPECT_EQ(Algebraic::largest_root({-2, 0, 1}).scaled_floor(3000), sqrt(2 * power_of_ten(6000)));
  // The two roots of (10^100 x - 10^100)^2 = 2 agree on 99 places.
  const Integer square = power_of_ten(200);
  EXPECT_EQ(Algebraic::largest_root({square - 2, -2 * square, square}).scaled_floor(400),
            power_of_ten(400) + sqrt(2 * power_of_ten(600)));
  EXPECT_EQ(roots_outside_open_disc(bonacci_polynomial(70)), 1U);
}

TEST(AlgebraInSteps, AQuotientTimesItsDivisorIsTheDividend) {
  std::mt19937_64 random(1);
  for (const Polynomial& field : {bonacci_polynomial(2), bonacci_polynomial(40), Polynomial{-5, 0, 0, 6}}) {
    const Algebraic root = Algebraic::largest_root(field);
    Polynomial coefficients;
    while (coefficients.size() + 1 < field.size()) coefficients.push_back(Integer(random()) - random());
    const Algebraic divisor = root.in_field(coefficients, 12);
    EXPECT_TRUE(root / divisor * divisor == root);
  }
}

TEST(AlgebraInSteps, ACompanionMatrixHasItsPolynomial) {
  const Polynomial polynomial{-power_of_ten(90), 0, 7, power_of_ten(50), 1};
  Matrix companion(4, std::vector<Integer>(4));
  for (std::size_t i = 0; i < 4; ++i) {
    companion[3][i] = -polynomial[i];
    if (i < 3) companion[i][i + 1] = 1;
  }
  EXPECT_EQ(characteristic_polynomial(companion), polynomial);
}

}  // namespace morphic::test

#include "algebra/eventual_sign.hpp"

#include <cmath>

#include "support/brute_force.hpp"
#include "support/environment.hpp"

namespace morphic::test {

TEST(Asymptotics, AProvedSignHoldsForHundredsOfTerms) {
  Random random(5);
  int proved = 0;
  for (int round = 0; round < 300; ++round) {
    Polynomial recurrence{1};
    for (std::size_t factors = random.between(1, 4); factors > 0; --factors) {
      recurrence = multiply(recurrence,
                            random.one_in(3)
                                ? Polynomial{random.one_in(2) ? 1 : -2, Integer(random.between(0, 4)) - 3, 1}
                                : Polynomial{random.one_in(5) ? 2 : -Integer(random.between(1, 3)), 1});
    }
    Terms terms;
    while (terms.size() + 1 < recurrence.size()) terms.push_back(Integer(random.between(0, 6)) - 3);
    const std::optional<Tail> tail = Asymptotics(recurrence).tail(terms);
    if (!tail) continue;
    ++proved;
    terms = extended(recurrence, terms, tail->from + 200);
    for (std::size_t m = tail->from; m < terms.size(); ++m)
      ASSERT_EQ(terms[m].sign(), tail->sign) << round << " " << m;
  }
  EXPECT_GT(proved, 150);
}

TEST(Asymptotics, ASlowTermThatWinsLateIsWaitedFor) {
  // m - 1000, which the root 2 is no part of.
  Asymptotics asymptotics(multiply({1, -2, 1}, {-2, 1}));
  EXPECT_EQ(asymptotics.positive_from({-1000, -999, -998}), 1001U);
  EXPECT_EQ(asymptotics.tail({0, 0, 0}).value().sign, 0);
  EXPECT_TRUE(asymptotics.has_dominant_root());
  EXPECT_FALSE(Asymptotics({-4, 0, 1}).has_dominant_root());
}

TEST(Asymptotics, AnAlgebraicMultipleMayCancelTheLeadingTerm) {
  // F(m+1) - φ F(m) alternates in sign, and F(m+1) - 1 - φ F(m) ends negative.
  const Algebraic golden = Algebraic::largest_root({-1, -1, 1});
  Asymptotics asymptotics(multiply({-1, -1, 1}, {-1, 1}));
  EXPECT_FALSE(asymptotics.tail({1, 1, 2}, golden, {0, 1, 1}).has_value());
  EXPECT_EQ(asymptotics.tail({0, 0, 1}, golden, {0, 1, 1}).value().sign, -1);
  EXPECT_EQ(asymptotics.tail({0, 0, 1}, golden, {0, 1, 1}, true).value().sign, -1);
}

TEST(Asymptotics, AConstantOutweighsASmallWaveOnTheUnitCircle) {
  const Polynomial recurrence = multiply({1, -1, 1}, {-1, 1});
  EXPECT_EQ(Asymptotics(recurrence).positive_from({12, 11, 9}), 0U);
  EXPECT_FALSE(Asymptotics(recurrence).positive_from({3, 2, 0}).has_value());
}

TEST(Asymptotics, ATrendNeedsNoEventualSign) {
  using Size = Trend::Size;
  // The roots are 1 ± 2i, ±i and 1.
  Asymptotics asymptotics(multiply(multiply({5, -2, 1}, {1, 0, 1}), {-1, 1}));
  const auto trend = [&](const Terms& terms) {
    const Trend found = asymptotics.trend(terms, {}, terms, false).value();
    return std::tuple(found.size, found.rises, found.falls);
  };
  EXPECT_EQ(trend({1, 1, -3, -11, -7}), std::tuple(Size::unbounded, true, true));
  EXPECT_EQ(trend({1, 0, -1, 0, 1}), std::tuple(Size::bounded, true, true));
  EXPECT_EQ(trend({-2, -3, -4, -3, -2}), std::tuple(Size::bounded, false, true));
  EXPECT_EQ(trend({0, 0, 0, 0, 0}), std::tuple(Size::tends_to_zero, false, false));
}

TEST(Asymptotics, ARemainderBoundsTheDistancesFromTheLimit) {
  // F(m+1) + 3 - φ F(m) is 3 + (-1/φ)^m, whose distances from m on add up to φ^(2-m).
  const Algebraic golden = Algebraic::largest_root({-1, -1, 1});
  Asymptotics asymptotics(multiply({-1, -1, 1}, {-1, 1}));
  const auto remainder = asymptotics.remainder({4, 4, 5}, golden, {0, 1, 1}, true).value();
  for (const std::size_t m : {0U, 10U, 1000U}) {
    const double exponent = (2 - static_cast<double>(m)) * std::log2(golden.to_double());
    EXPECT_NEAR(static_cast<double>(remainder(m)), exponent + 1, 1);
  }
  EXPECT_FALSE(asymptotics.remainder({1, 1, 2}, {}, {0, 0, 0}, false));
}

}  // namespace morphic::test

#include "algebra/quadratic_number.hpp"

#include "support/environment.hpp"

namespace morphic::test {

TEST(QuadraticNumbers, AreReadAsTheyAreWritten) {
  for (const auto& [typed, exact] :
       std::vector<std::pair<std::string, std::string>>{{"1/phi^2", "(3-sqrt(5))/2"},
                                                        {"-1 + √2", "sqrt(2)-1"},
                                                        {"sqrt(8) - sqrt(1/2)", "3*sqrt(2)/2"},
                                                        {"2sqrt(9)/4", "3/2"},
                                                        {"0.25", "1/4"}})
    EXPECT_EQ(parse_quadratic({typed, ""}), parse_quadratic({exact, ""})) << typed;
  EXPECT_NEAR(parse_quadratic({"(3-sqrt(5))/2", ""}).to_double(), 0.3819660113, 1e-9);
  for (const char* faulty :
       {"", "1/0", "sqrt(2)+sqrt(3)", "sqrt(-1)", "1/2sqrt(2)", "(1", "pi", "9^9^9", "1 2"})
    EXPECT_THROW(parse_quadratic({faulty, ""}), InputError) << faulty;
}

TEST(QuadraticNumbers, HavePeriodicContinuedFractions) {
  const auto seven = continued_fraction(parse_quadratic({"1/sqrt(7)", ""}), 10).value();
  EXPECT_EQ(seven.preperiod, std::vector<Integer>{2});
  EXPECT_EQ(seven.period, (std::vector<Integer>{1, 1, 1, 4}));
  EXPECT_FALSE(continued_fraction(parse_quadratic({"sqrt(991)-31", ""}), 10));
}

}  // namespace morphic::test

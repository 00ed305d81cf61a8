#include "algebra/linear_recurrence.hpp"

#include <numeric>

#include "support/brute_force.hpp"
#include "support/environment.hpp"

namespace morphic::test {
namespace {

Integer small_integer(Random& random) { return Integer(random.between(0, 8)) - 4; }

Polynomial random_recurrence(Random& random, std::size_t degree) {
  Polynomial recurrence{random.between(1, 3)};
  while (recurrence.size() < degree) recurrence.push_back(small_integer(random));
  recurrence.emplace_back(1);
  return recurrence;
}

Terms random_terms(Random& random, std::size_t count) {
  Terms terms;
  while (terms.size() < count) terms.push_back(small_integer(random));
  return terms;
}

}  // namespace

TEST(Recurrences, JumpsAndSubsequencesAgreeWithStepping) {
  Random random(3);
  for (int round = 0; round < 100; ++round) {
    const std::size_t degree = random.between(1, 5);
    const Polynomial recurrence = random_recurrence(random, degree);
    const Terms first = random_terms(random, degree);
    const Terms all = extended(recurrence, first, 60);
    const auto landing = all.begin() + static_cast<std::ptrdiff_t>(random.between(1, 50));
    const auto [sum, terms] = Jump(recurrence, static_cast<std::uint64_t>(landing - all.begin()))(first);
    EXPECT_EQ(sum, std::accumulate(all.begin(), landing, Integer(0)));
    EXPECT_EQ(terms, Terms(landing, landing + static_cast<std::ptrdiff_t>(degree)));
    EXPECT_EQ(previous_term(recurrence, terms), landing[-1]);
    Terms thirds;
    for (std::size_t m = 1; m < 50; m += 3) thirds.push_back(all[m]);
    EXPECT_EQ(next_term(recurrence_of_every(3, recurrence), thirds), all[52]);
  }
}

TEST(Recurrences, TheLeastOneDropsTheRootsThatASolutionLacks) {
  Random random(4);
  for (int round = 0; round < 100; ++round) {
    const Polynomial own = random_recurrence(random, random.between(1, 3));
    const Polynomial wider = multiply(own, random_recurrence(random, random.between(1, 3)));
    const Terms terms = extended(own, random_terms(random, own.size() - 1), 12);
    const Polynomial least = least_recurrence(wider, terms);
    EXPECT_LE(least.size(), own.size());
    EXPECT_EQ(extended(least, {terms.begin(), terms.begin() + std::ssize(least) - 1}, 12), terms);
    EXPECT_EQ(least_coefficients(std::vector<Algebraic>(terms.begin(), terms.end())).size(),
              least.size() - 1);
  }
}

TEST(Recurrences, LucasNumbersLeadFibonacciNumbersByTheRootOfFive) {
  const Polynomial golden{-1, -1, 1};
  const LeadingCoefficient leading(golden, Algebraic::largest_root(golden));
  EXPECT_EQ((leading({2, 1}) / leading({0, 1})).closed_form(), "sqrt(5)");
}

}  // namespace morphic::test

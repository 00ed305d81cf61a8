#include "algebra/algebraic_number.hpp"

#include <gtest/gtest.h>

#include "core/format.hpp"

namespace morphic::test {

TEST(AlgebraicNumbers, AreComparedExactlyAcrossFields) {
  const Algebraic root_two = Algebraic::largest_root({-2, 0, 1});
  const Algebraic root_eight = Algebraic::largest_root({-8, 0, 1});
  EXPECT_TRUE(root_two.in_field({1, 2}) == root_eight.in_field({1, 1}));
  // Conjugates that share 3000 places: 1/3 + √8/10^3000 and 1/3 - √8/10^3000.
  const Integer scale = power_of_ten(3000);
  EXPECT_TRUE(root_two.in_field({scale, 6}, 3 * scale) > root_eight.in_field({scale, -3}, 3 * scale));
}

TEST(AlgebraicNumbers, ASurdLosesItsLargeSquareFactors) {
  EXPECT_EQ(Algebraic::largest_root({-3 * pow(Integer(1'000'003), 2), 0, 1}).closed_form(),
            "1000003*sqrt(3)");
}

}  // namespace morphic::test

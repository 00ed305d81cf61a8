#include "algebra/integer_lattice.hpp"

#include <gtest/gtest.h>

#include "algebra/contracting_forms.hpp"
#include "support/awkward_words.hpp"

namespace morphic::test {

TEST(IntegerLattice, AMapIsUndoneOnItsImageUpToItsKernel) {
  for (const unsigned seed : seeds(100)) {
    Random random(seed);
    const std::size_t columns = random.between(1, 5);
    Matrix matrix(random.between(1, 5), IntegerVector(columns));
    IntegerVector vector(columns);
    for (IntegerVector& row : matrix)
      std::ranges::generate(row, [&] { return Integer(random.between(0, 6)) - 2; });
    std::ranges::generate(vector, [&] { return Integer(random.between(0, 40)) - 20; });
    const LatticeMap map(matrix);
    EXPECT_EQ(map.image.size() + map.kernel.size(), columns);
    if (map.image.empty()) continue;
    IntegerVector image = apply_matrix(matrix, vector);
    const IntegerVector found = apply_matrix(transposed(map.preimages), divide_by_basis(image, map.image));
    EXPECT_EQ(image, IntegerVector(matrix.size()));
    std::ranges::transform(vector, found, vector.begin(), std::minus());
    divide_by_basis(vector, hermite_basis(map.kernel));
    EXPECT_EQ(vector, IntegerVector(columns));
  }
}

TEST(IntegerLattice, SaturatesASpanAndClosesItUnderAMatrix) {
  EXPECT_EQ(hermite_basis(saturated_basis({{2, 0, 2}, {0, 3, 3}, {2, 3, 5}})),
            (Matrix{{1, 0, 1}, {0, 1, 1}}));
  EXPECT_EQ(invariant_lattice({{2, 0, 0}}, {{0, 3, 0}, {1, 0, 0}, {0, 0, 1}}),
            (Matrix{{2, 0, 0}, {0, 6, 0}}));
  EXPECT_EQ(coordinates_in({{1, 1, 0}, {0, 2, 1}}, {{3, 1, -1}}), (Matrix{{3, -1}}));
}

TEST(ContractingForms, AShortListOfPowersHasATailThatCoversALongOne) {
  // These have a real eigenvalue inside the circle, a complex pair, and a Jordan block.
  for (const Matrix& square : {Matrix{{1, 1}, {1, 0}}, Matrix{{1, 1, 0}, {1, 0, 1}, {1, 0, 0}},
                               Matrix{{1, 1, 1, 0}, {1, 0, 0, 1}, {0, 0, 1, 1}, {0, 0, 1, 0}}}) {
    const auto few = contracting_forms(square, 3);
    const auto many = contracting_forms(square, 90);
    ASSERT_FALSE(few.empty());
    for (std::size_t i = 0; i < few.size(); ++i) {
      EXPECT_LE(many.at(i).tail, 1);
      const IntegerVector next = apply_matrix(transposed(square), few[i].powers[0]);
      for (std::size_t axis = 0; axis < next.size(); ++axis)
        EXPECT_LE(abs(next[axis] - few[i].powers[1][axis]), 4);
      Integer sum = 0;
      for (const IntegerVector& power : std::span(many[i].powers).subspan(3)) {
        for (const Integer& entry : power) sum += abs(entry);
      }
      EXPECT_LE(sum, few[i].tail + 400);
      EXPECT_GT(10 * sum, few[i].tail);
    }
  }
  EXPECT_TRUE(contracting_forms({{1, 3}, {2, 1}}, 3).empty());
  EXPECT_TRUE(contracting_forms({{1, 1}, {2, 0}}, 3).empty());
}

}  // namespace morphic::test

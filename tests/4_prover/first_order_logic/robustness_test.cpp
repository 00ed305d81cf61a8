#include "support/brute_force.hpp"
#include "support/environment.hpp"
#include "support/fuzz_targets.hpp"

namespace morphic::test {

TEST(Readers, AnswerMutatedInputWithAResultOrATypedError) {
  Random random(50);
  for (const std::string& seed : reader_seeds()) {
    ASSERT_TRUE(feed_reader(seed)) << seed;
    int refused = 0;
    for (int i = 0; i < 200; ++i) {
      std::string input = seed;
      for (std::size_t edits = random.between(1, 3); edits > 0; --edits) {
        const std::size_t at = random.between(1, input.size());
        input.replace(at, random.between(0, 2), seed, random.between(0, seed.size() - 1),
                      random.between(0, 3));
      }
      ASSERT_NO_THROW(refused += feed_reader(input) ? 0 : 1) << input;
    }
    EXPECT_GT(refused, 20) << seed;
  }
}

}  // namespace morphic::test

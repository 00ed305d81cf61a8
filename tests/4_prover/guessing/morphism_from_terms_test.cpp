
#include "morphic/guess/morphism.hpp"
#include "morphic/word/equality.hpp"
#include "support/awkward_words.hpp"
#include "support/environment.hpp"

namespace morphic::test {

TEST(MorphismGuess, RecoversRandomPrimitiveWords) {
  const std::vector<unsigned> sample = seeds(20);
  std::size_t recovered = 0;
  for (const unsigned seed : sample) {
    Random random(seed);
    const MorphicWord word = primitive_word(random);
    const auto guess = guess_morphism(*word.prefix(10'000));
    if (!guess) continue;
    EXPECT_GE(compare_words(word, *guess).position.value_or(10'000), 10'000) << describe(word);
    recovered += compare_words(word, *guess).equal ? 1U : 0U;
  }
  EXPECT_GE(10 * recovered, 9 * sample.size());
}

TEST(MorphismGuess, FindsTheCataloguesOwnRulesInOneLineOfTerms) {
  for (const char* name : {"kimberling", "gutkovskiy-parity", "thue-morse", "period-doubling", "fibonacci",
                           "pell", "tribonacci", "narayana", "rudin-shapiro", "rudin-shapiro-4",
                           "paperfolding", "ternary-thue-morse", "mephisto-waltz", "chacon", "cantor"}) {
    const MorphicWord word = parse_word(name);
    const auto guess = guess_morphism(*word.prefix(99));
    ASSERT_TRUE(guess) << name;
    EXPECT_EQ(naive_prefix(*guess, 5000), naive_prefix(word, 5000)) << name;
    EXPECT_EQ(to_string(guess->morphism()).size(), to_string(word.morphism()).size()) << name;
  }
}

TEST(MorphismGuess, RandomTermsAndALateMistakeGiveNone) {
  Random random(70);
  for (const std::size_t length : {1U, 5U, 30U, 30U, 40U, 60U, 100U, 1000U})
    EXPECT_FALSE(guess_morphism(*make_text(digits(2), random.word(length, 2)))) << length;
  for (int i = 0; i < 10; ++i) {
    Word sparse(100);
    for (int one = 0; one < 5; ++one) sparse[random.between(0, 99)] = 1;
    EXPECT_FALSE(guess_morphism(*make_text(digits(2), sparse)));
  }
  Word terms = naive_prefix(parse_word("thue-morse"), 100);
  terms[90] ^= 1U;
  EXPECT_FALSE(guess_morphism(*make_text(digits(2), terms)));
}

TEST(MorphismGuess, GivesTheRulesOfALimitingWordAndNotTheirPower) {
  for (const char* rules : {"0->11, 1->001", "0->11, 1->20, 2->0"})
    EXPECT_EQ(to_string(guess_morphism(*parse_word(rules).prefix(500)).value().morphism()), rules);
}

}  // namespace morphic::test

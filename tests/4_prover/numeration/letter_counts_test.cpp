#include "core/format.hpp"
#include "numeration/dumont_thomas.hpp"
#include "support/awkward_words.hpp"
#include "support/environment.hpp"
#include "support/proving.hpp"

namespace morphic::test {

TEST(LetterCounts, AgreeWithWrittenPrefixes) {
  constexpr std::size_t size = 200;
  std::size_t compared = 0;
  for (const unsigned seed : seeds(40)) {
    Random random(seed);
    const MorphicWord word = seed % 2 == 0 ? primitive_word(random) : random.morphic_word();
    const Word letters = word.prefix(size)->letters(0, size);
    const Letter letter = letters[random.between(0, 9)];
    Session session;
    session.prover.define_word("W", word);
    Library& library = library_of(session.prover);
    const Ranking& ranking = library.systems().get("W")->ranking();
    const std::int64_t output = letter_outputs(word.alphabet())[letter];
    if (ranking.valid().transitions.size() > 9) continue;
    try {
      const auto counts = library.predicate(fmt::format("W_count_{}", output));
      const auto positions = library.predicate(fmt::format("W_position_{}", output));
      std::size_t count = 0;
      for (std::size_t n = 0; n < size; ++n) {
        ASSERT_EQ(value_at(*counts, ranking, n), count) << describe(word);
        if (letters[n] != letter) continue;
        ASSERT_EQ(value_at(*positions, ranking, ++count), n) << describe(word);
      }
      ++compared;
    } catch (const InputError& error) {
      EXPECT_TRUE(contains(error.what(), "no automaton is to be expected")) << describe(word);
    }
  }
  EXPECT_GT(compared, 8U);
}

TEST(LetterCounts, ServeFormulasAndFollowTheirWord) {
  Session session;
  session.prover.define_word("K", parse_word("kimberling"));
  // This is the paper's B_n = 2·A_n + n, with positions counted from 0.
  EXPECT_TRUE(session.holds("?msd_K An,a $K_position_1(n,a) => $K_position_0(n,2*a+n+1)"));
  EXPECT_TRUE(session.holds("?msd_K ~Ep $K_position_1(0,p)"));
  EXPECT_TRUE(session.holds("An $T_count_1(2*n,n)"));
  session.last("def odd \"Ek n=2*k+1\"; combine T odd=-1;");
  EXPECT_TRUE(session.holds("An $T_count_m1(2*n+1,n)"));
  EXPECT_TRUE(contains(session.eval("$T_count_1(n,c)").detail, "names a letter that T lacks"));
  EXPECT_TRUE(contains(session.eval("$RS_count_1(n,c)").detail, "do not die out"));
}

}  // namespace morphic::test

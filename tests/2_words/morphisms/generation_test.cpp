#include <algorithm>
#include <bit>
#include <set>

#include "core/format.hpp"
#include "finite_words/parikh_vector.hpp"
#include "finite_words/prefix_grammar.hpp"
#include "morphic_words/appearance_bound.hpp"
#include "morphic_words/polynomial_growth.hpp"
#include "morphic_words/unbounded_powers.hpp"
#include "support/brute_force.hpp"
#include "support/environment.hpp"

namespace morphic::test {
namespace {

std::set<Word> factors_of(const Word& word, std::size_t length) {
  std::set<Word> factors;
  for (auto end = word.begin() + static_cast<std::ptrdiff_t>(length); end <= word.end(); ++end) {
    factors.emplace(end - static_cast<std::ptrdiff_t>(length), end);
    if (end == word.end()) break;
  }
  return factors;
}

std::vector<std::string> roots_of(const std::string& rules, const std::string& coding = "") {
  const MorphicWord word = parse_word(rules, "", coding);
  std::vector<std::string> roots;
  for (const Word& root : unbounded_powers(word, {})) roots.push_back(word.alphabet().spell(root));
  return roots;
}

}  // namespace

TEST(Generation, AgreesWithIteratingTheMorphism) {
  Random random(2);
  for (int i = 0; i < 300; ++i) {
    const MorphicWord word = random.morphic_word();
    SCOPED_TRACE(describe(word));
    const Word expected = naive_prefix(word, 400);
    ASSERT_FALSE(expected.empty());
    const TextPtr text = word.prefix(expected.size());
    ASSERT_EQ(text->letters(0, expected.size()), expected);
    const std::size_t from = random.between(0, expected.size() - 1);
    EXPECT_EQ(text->at(from), expected[from]);
    EXPECT_EQ(text->letters(from, expected.size() - from),
              Word(expected.begin() + static_cast<std::ptrdiff_t>(from), expected.end()));
    EXPECT_EQ(letter_counts(text, {})[0], std::ranges::count(expected, 0));
  }
}

TEST(Generation, ThueMorseIsTheDigitSumParityFarOut) {
  const Integer from = power_of_ten(100);
  const Word letters = parse_word("thue-morse").prefix(from + 50)->letters(from, 50);
  for (unsigned i = 0; i < 50; ++i) {
    int ones = 0;
    for (Integer n = from + i; n > 0; n >>= 1) ones += bit_test(n, 0) ? 1 : 0;
    EXPECT_EQ(letters[i], ones % 2);
  }
}

TEST(Generation, AHugePrefixOfASlowWordHasAGrammarOnlyIfItIsPeriodic) {
  EXPECT_EQ(parse_word("0->012,1->1,2->2").prefix(power_of_ten(100) + 1)->at(power_of_ten(100)), 2);
  EXPECT_TRUE(contains(error_of<LimitError>([] {
                         static_cast<void>(parse_word("a->ab,b->bc,c->c").prefix(power_of_ten(100)));
                       }),
                       "too slowly"));
}

TEST(Generation, SkippingLevelsGivesTheSameLettersUnderPolynomialGrowth) {
  Random random(17);
  for (int compared = 0; compared < 100;) {
    const MorphicWord word = random.morphic_word();
    if (!grows_polynomially(normal_form(word))) continue;
    SCOPED_TRACE(describe(word));
    const std::size_t from = random.between(0, 20'000);
    EXPECT_EQ(far_letters(normal_form(word), from, 300, {}), word.prefix(from + 300)->letters(from, 300));
    ++compared;
  }
  // a b bc bcc bccc ...: the k-th b stands at 1 + k(k+1)/2.
  const Integer k = power_of_ten(50);
  EXPECT_EQ(
      shell("morphic generate 'a->ab,b->bc,c->c' --length 5 --from " + decimal(k * (k + 1) / 2 - 1)).out,
      "ccbcc\n");
}

TEST(CommonPrefixes, AgreeWithComparingLettersInGrammarsAndPackedTexts) {
  Random random(3);
  for (int i = 0; i < 200; ++i) {
    const MorphicWord word = random.morphic_word();
    SCOPED_TRACE(describe(word));
    const std::size_t size = random.between(1, 3000);
    const TextPtr grammar = word.prefix(size);
    const Word letters = grammar->letters(0, size);
    const TextPtr packed = make_text(digits(random.between(4, 255)), letters);
    for (int query = 0; query < 60; ++query) {
      const std::size_t a = random.between(0, size - 1);
      const std::size_t b = random.between(0, size - 1);
      const std::size_t limit = random.between(0, size);
      std::size_t expected = 0;
      while (expected < limit && std::max(a, b) + expected < size &&
             letters[a + expected] == letters[b + expected])
        ++expected;
      ASSERT_EQ(grammar->common_prefix(a, b, limit), expected);
      ASSERT_EQ(packed->common_prefix(a, b, limit), expected);
    }
  }
}

TEST(CommonPrefixes, CrossLongRunsWithoutReadingThem) {
  const Integer third = pow(Integer(3), 200);  // Cantor's word is 0 throughout its middle third
  EXPECT_EQ(parse_word("cantor").prefix(3 * third)->common_prefix(third, third + 7, 3 * third), third - 7);
}

TEST(Certification, NoFactorAppearsAfterTheBound) {
  Random random(4);
  int compared = 0;
  for (int i = 0; i < 300; ++i) {
    const MorphicWord word = random.morphic_word();
    SCOPED_TRACE(describe(word));
    const std::size_t n = random.between(1, 9);
    const Integer bound = appearance_bound(normal_form(word), n, {}).value_or(-1);
    ASSERT_GE(bound, n);
    if (bound > 2000) continue;
    const TextPtr text = word.prefix(12'000);
    EXPECT_EQ(factors_of(text->letters(0, saturate(bound)), n), factors_of(text->letters(0, 12'000), n));
    ++compared;
  }
  EXPECT_GT(compared, 250);
}

TEST(Periodicity, IsFoundExactlyWhenALongPrefixIsPeriodic) {
  Random random(5);
  int periodic = 0;
  for (int i = 0; i < 300; ++i) {
    const MorphicWord word = random.morphic_word();
    SCOPED_TRACE(describe(word));
    constexpr std::size_t size = 30'000;
    const Word letters = prefix_grammar(normal_form(word), size, {})->letters(0, size);
    bool looks_periodic = false;
    for (std::ptrdiff_t period = 1; period <= 60; ++period) {
      looks_periodic =
          looks_periodic || std::equal(letters.begin() + 60 + period, letters.end(), letters.begin() + 60);
    }
    EXPECT_EQ(word.eventual_period().has_value(), looks_periodic);
    EXPECT_TRUE(word.prefix(size)->letters(0, size) == letters);
    periodic += looks_periodic ? 1 : 0;
  }
  EXPECT_GT(periodic, 30);
}

TEST(Periodicity, IsReadOffTheRulesWhereOnlyTheFirstLetterGrows) {
  std::string doubling = "0->0,1; 17->17";
  for (int i = 1; i < 17; ++i) doubling += fmt::format("; {0}->{1},{1}", i, i + 1);
  EXPECT_EQ(parse_word(doubling).eventual_period().value_or(EventualPeriod{}).preperiod.size(), 1U << 16U);
  EXPECT_EQ(parse_word("s->s" + std::string(50'000, 'a') + "b,a->a,b->b")
                .eventual_period()
                .value_or(EventualPeriod{})
                .period.size(),
            50'001U);
}

TEST(Periodicity, ALongPeriodicStartIsNotMistakenForIt) {
  // The letter z first shows after 4^10 letters.
  const MorphicWord word = parse_word(
      "a->ab,b->cccc,c->dddd,d->eeee,e->ffff,f->gggg,g->hhhh,h->iiii,i->jjjj,j->kkkk,k->kkzk,z->zk", "",
      "a->0,b->0,c->0,d->0,e->0,f->0,g->0,h->0,i->0,j->0,k->0,z->1");
  EXPECT_FALSE(word.eventual_period());
}

TEST(UnboundedPowers, AreKeptWithTheWordOnlyOnceTheSearchHasEnded) {
  const MorphicWord word = parse_word("cantor");
  const Budget cancelled;
  cancelled.cancel();
  EXPECT_THROW(unbounded_powers(word, cancelled), LimitError);
  EXPECT_EQ(unbounded_powers(word, {}), std::vector<Word>{Word{0}});
  EXPECT_EQ(unbounded_powers(MorphicWord(word), cancelled), std::vector<Word>{Word{0}});
}

TEST(UnboundedPowers, AreFoundForEachWayTheyArise) {
  using Roots = std::vector<std::string>;
  EXPECT_EQ(roots_of("cantor"), Roots{"0"});
  EXPECT_EQ(roots_of("a->aab,b->b"), Roots{"b"});
  EXPECT_EQ(roots_of("s->sa,a->bcdaa,b->b,c->c,d->d"), Roots{"bcd"});
  EXPECT_EQ(roots_of("0->0120,1->121,2->212").at(0).size(), 2U);
  EXPECT_EQ(roots_of("s->sas,a->ab,b->ba", "s->1,a->0,b->0"), Roots{"0"});
  for (const char* name : {"chacon", "kimberling", "s->sas,a->ab,b->ba"})
    EXPECT_EQ(roots_of(name), Roots{}) << name;
}

}  // namespace morphic::test

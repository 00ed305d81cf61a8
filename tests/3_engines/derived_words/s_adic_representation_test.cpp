#include "derived_words/durand_derivation.hpp"
#include "derived_words/prefix_derivation.hpp"
#include "finite_words/prefix_grammar.hpp"
#include "support/awkward_words.hpp"
#include "support/environment.hpp"

namespace morphic::test {
namespace {

/// The letters that a letter of x_k stands for, without the two that mark the ends.
void expand(const bispecial::SAdicRepresentation& s_adic, std::size_t k, bispecial::Symbol letter,
            std::size_t letters, Word& word) {
  if (k == 0 && letter > 0 && letter <= letters) word.push_back(static_cast<Letter>(letter - 1));
  if (k == 0) return;
  for (const auto& [part, count] : s_adic[k - 1].return_word(letter)) {
    for (Integer i = 0; i < count && word.size() < 3000; ++i) expand(s_adic, k - 1, part, letters, word);
  }
}

}  // namespace

TEST(SAdicRepresentations, ARepeatingOneSpellsTheWordFarBeyondItsFirstCycle) {
  for (const unsigned seed : seeds(60)) {
    Random random(seed);
    const MorphicWord word = primitive_word(random);
    bispecial::StepLimit steps(200'000'000, {});
    bispecial::SAdicRepresentation s_adic = bispecial::derive_until_it_repeats(normal_form(word), steps);
    const std::size_t top = s_adic.size() + 30;
    Word spelled;
    expand(s_adic, top, 0, word.alphabet().size(), spelled);
    expand(s_adic, top, 1, word.alphabet().size(), spelled);
    ASSERT_GE(spelled.size(), 3000U) << describe(word);
    EXPECT_EQ(spelled, word.prefix(spelled.size())->letters(0, spelled.size())) << describe(word);
  }
}

TEST(SAdicRepresentations, ThatOfAPrefixSpellsItAndShortensLongRunsAtOnce) {
  for (const char* rules :
       {"cantor", "s->s01,0->0,1->11", "s->sef,e->ee,f->ff", "a->abcabc,b->bcbc,c->bcbc", "fibonacci"}) {
    const MorphicWord word = parse_word(rules);
    bispecial::StepLimit steps(200'000'000, {});
    const auto prefix = prefix_grammar(normal_form(word), 300, {});
    const bispecial::SAdicRepresentation s_adic = bispecial::derive_prefix(*prefix, 1'000'000, steps);
    Word spelled;
    for (const bispecial::Symbol letter : {0U, 1U})
      expand(s_adic, s_adic.size(), letter, word.alphabet().size(), spelled);
    EXPECT_EQ(spelled.size(), prefix->length(prefix->root())) << rules;
    EXPECT_EQ(spelled, word.prefix(spelled.size())->letters(0, spelled.size())) << rules;
    const Integer far = Integer(1) << 60U;
    EXPECT_LT(bispecial::derive_prefix(*prefix_grammar(normal_form(word), far, {}), far, steps).size(), 400U)
        << rules;
  }
}

}  // namespace morphic::test

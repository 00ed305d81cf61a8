#include <algorithm>

#include "core/format.hpp"
#include "morphic/word/equality.hpp"
#include "support/awkward_words.hpp"
#include "support/environment.hpp"

namespace morphic::test {

TEST(Equality, OtherDescriptionsOfAPrimitiveWordAreProvedEqual) {
  for (const unsigned seed : seeds(60)) {
    Random random(seed);
    const MorphicWord word = primitive_word(random);
    const MorphicWord other = with_coding_split(
        with_letters_renamed(seed % 2 == 0 ? with_morphism_squared(word) : word, random), random);
    const Equality found = compare_words(word, other);
    EXPECT_TRUE(found.equal && found.status == Status::proved) << describe(word);
  }
}

TEST(Equality, FindsTheFirstDifferenceOfRandomWords) {
  for (const unsigned seed : seeds(200)) {
    Random random(seed);
    const MorphicWord a = random.morphic_word();
    const MorphicWord b = random.morphic_word();
    const Word x = naive_prefix(a, 200);
    const Word y = naive_prefix(b, 200);
    const auto differing = std::ranges::mismatch(
        x, y, [&](Letter p, Letter q) { return a.alphabet().name(p) == b.alphabet().name(q); });
    if (differing.in1 == x.end() || differing.in2 == y.end()) continue;
    EXPECT_EQ(compare_words(a, b).position, Integer(differing.in1 - x.begin()))
        << describe(a) << " " << describe(b);
  }
}

TEST(Equality, FindsADifferenceFarBeyondWhatCanBeWritten) {
  // The k-bonacci words agree on 2^k - 1 letters.
  const auto bonacci = [](std::size_t k) {
    std::string rules;
    for (std::size_t letter = 0; letter + 1 < k; ++letter)
      rules += fmt::format("{} -> 0 {}; ", letter, letter + 1);
    return parse_word(fmt::format("{}{} -> 0", rules, k - 1));
  };
  for (const std::size_t k : {12U, 20U, 70U}) {
    const Equality found = compare_words(bonacci(k), bonacci(k + 1));
    EXPECT_FALSE(found.equal);
    EXPECT_EQ(found.position, (Integer(1) << k) - 1);
  }
}

TEST(Equality, ProvesKnownIdentitiesBetweenUnlikeMorphisms) {
  const std::vector<std::array<std::string, 4>> pairs{
      {"ternary-thue-morse", "", "a->ab,b->ca,c->cd,d->ac", "a->2,b->1,c->0,d->1"},
      {"thue-morse", "", "2->210,1->20,0->1", "2->011,1->01,0->0"},
      {"fibonacci", "", "0->01,1->0", "0->010,1->01"},
      {"chacon", "", "0->0012,1->12,2->012", "0->0,1->1,2->0"},
      {"0->01,1->11", "", "0->011,1->1", ""}};
  for (const auto& [first, first_coding, second, second_coding] : pairs) {
    const Equality found =
        compare_words(parse_word(first, "", first_coding), parse_word(second, "", second_coding));
    EXPECT_TRUE(found.equal && found.status == Status::proved) << first;
  }
}

TEST(Equality, IsProvedWhereTheFirstLettersDoNotRecur) {
  const std::vector<std::array<std::string, 3>> pairs{{"thue-morse", "Z->Z1,0->01,1->10", "Z->0,0->0,1->1"},
                                                      {"0->01,1->21,2->12", "0->0121,1->1221,2->2112", ""}};
  for (const auto& [first, second, coding] : pairs) {
    const Equality found = compare_words(parse_word(first), parse_word(second, "", coding));
    EXPECT_TRUE(found.status == Status::proved && found.equal) << first;
  }
}

TEST(Equality, FindsTheDifferenceThatOneLetterMakesFarOut) {
  // The letter y stands for 1 in Thue-Morse's word, and is shown as 0 only after `depth` levels.
  for (const std::size_t depth : {20U, 45U}) {
    std::string rules = "Z->{Z,y0}; 0->{0,1}; 1->{1,0}";
    std::string coding = "Z->{0}; 0->{0}; 1->{1}";
    for (std::size_t level = 0; level < depth; ++level) {
      rules += fmt::format("; y{}->{{{},0}}", level, level + 1 < depth ? fmt::format("y{}", level + 1) : "1");
      coding += fmt::format("; y{}->{{{}}}", level, level + 1 < depth ? 1 : 0);
    }
    EXPECT_EQ(compare_words(parse_word("thue-morse"), parse_word(rules, "Z", coding)).position,
              Integer(1) << (depth - 1));
  }
}

TEST(Equality, IsOnlyObservedWhereTheDerivedWordsDoNotRepeat) {
  const Equality found = compare_words(parse_word("a->ab,b->bc,c->c"), parse_word("a->abbc,b->bcc,c->c"));
  EXPECT_TRUE(found.equal);
  EXPECT_EQ(found.status, Status::observed);
  EXPECT_GE(found.position, Integer(1'000'000));
}

}  // namespace morphic::test

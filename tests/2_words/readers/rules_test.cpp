#include "morphic/word/morphic_word.hpp"
#include "readers/rules_file.hpp"
#include "support/brute_force.hpp"
#include "support/environment.hpp"

namespace morphic::test {
namespace {

std::string canonical(const std::string& rules) { return to_string(parse_morphism(rules)); }

std::string begins(const MorphicWord& word, std::size_t length) {
  return word.alphabet().spell(word.prefix(length)->letters(0, length));
}

}  // namespace

TEST(Rules, EverySpellingOfFibonacciIsTheSameMorphism) {
  for (const char* rules :
       {"0->01,1->0", "0->01, 1-> 0", "0 --> 01; 1 --> 0", "0 \u2192 01, 1 \u21A6 0", "0 -> 0,1; 1 -> 0",
        "0 -> 0,1, 1 -> 0", "0 -> 0 1 1 -> 0", "0->01\n1->0\n", "{0 -> {0, 1}, 1 -> {0}}", "{0:[0,1],1:[0]}",
        "{'0':'01', '1':'0'}", "0->01 1->0", "f(0)=01, f(1)=0", "s[0] = {0, 1}; s[1] = {0};",
        "h: 0->01 and 1->0.", "The Fibonacci morphism\n# comment\n0 -> 0\n  1 # wrapped\n\n1 -> 0",
        "\"0->01 1->0\"", "0 \\to 01, 1 \\mapsto 0", "0\u00A0->\u00A001,1->0"}) {
    EXPECT_EQ(canonical(rules), "0->01, 1->0") << rules;
  }
}

TEST(Rules, LettersMayBeLongNegativeOrErased) {
  EXPECT_EQ(canonical("a->ab,b->"), "a->ab, b->");
  EXPECT_EQ(canonical("a->ab b-> c->\u03B5"), "a->ab, b->, c->");
  EXPECT_EQ(canonical("0->01 1->[10]0 [10]->10"), "0->{0,1}, 1->{10,0}, 10->{1,0}");
  EXPECT_EQ(canonical("1->1,-1; -1->-1,1"), "1->{1,-1}, -1->{-1,1}");
  EXPECT_EQ(canonical("1 -> 1 \u22121, \u22121 -> 1"), "1->{1,-1}, -1->{1}");
  EXPECT_EQ(canonical("0->0,10; 10->1; 1->10"), "0->{0,10}, 10->{1}, 1->{10}");
  EXPECT_EQ(canonical("\u03B1->\u03B1\u03B2, \u03B2->\u03B1"), "\u03B1->\u03B1\u03B2, \u03B2->\u03B1");
}

TEST(Rules, MistakesAreNamed) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"0->01,1->12", "the letter '2' has no rule"},
      {"0->01,1->0,0->1", "the letter '0' has two rules"},
      {"0->01,1->10,10->1", "'10' is ambiguous"},
      {"0->0,10;1->0", "the letter '10' has no rule"},
      {"0->01 1->[10]0", "the letter '10' has no rule"},
      {"0->011->0", "two rules run together"},
      {"{0->{0,1},1->{0}", "never closed"},
      {"0->01; 1", "has no arrow"},
      {"->01", "needs one letter"},
      {"0->0<1", "'<' cannot be part of a rule"},
      {"1->1-1", "the letter '-1' has no rule"},
      {"0,1", "no rule here"}};
  for (const auto& [rules, message] : cases) {
    EXPECT_TRUE(contains(error_of([&, text = rules] { parse_morphism(text); }), message)) << rules;
  }
  EXPECT_TRUE(contains(error_of([] { parse_morphism("0->01\n1->02"); }), "line 2, column 4"));
}

TEST(Rules, ThereMayBe255LettersButNot256) {
  const auto cycle = [](int size) {
    std::string rules;
    for (int i = 0; i < size; ++i)
      rules += std::to_string(i) + "->" + std::to_string((i + 1) % size) + "," + std::to_string(i) + ";";
    return rules;
  };
  const MorphicWord word = parse_word(cycle(255));
  EXPECT_EQ(word.power(), 255U);
  EXPECT_EQ(begins(word, 4), "0 254 254 253");
  EXPECT_THROW(parse_morphism(cycle(256)), LimitError);
}

TEST(Rules, PrintedRulesReadBack) {
  Random random(1);
  for (int i = 0; i < 100; ++i) {
    const Alphabet alphabet = digits(random.between(1, 14));
    std::vector<Word> images;
    for (std::size_t a = 0; a < alphabet.size(); ++a)
      images.push_back(random.word(random.between(0, 3), alphabet.size()));
    const std::string rules = to_string(Morphism(alphabet, alphabet, images));
    EXPECT_EQ(canonical(rules), rules);
  }
}

TEST(Rules, AFileMayBeATable) {
  const Scratch scratch;
  EXPECT_EQ(canonical(read_rules_file(scratch.write("t.csv", "\xEF\xBB\xBFletter,image\r\n0,01\r\n1,0\r\n"))),
            "0->01, 1->0");
}

TEST(Codings, MayEraseLengthenAndUseNewLetters) {
  EXPECT_EQ(begins(parse_word("thue-morse", "", "0->ab,1->"), 4), "abab");
  EXPECT_EQ(begins(parse_word("thue-morse", "", "0->1,1->-1"), 4), "1 -1 -1 1");
  EXPECT_EQ(begins(parse_word("thue-morse", "", "0->[10],1->2"), 3), "10 2 2");
  EXPECT_TRUE(contains(error_of([] { parse_word("thue-morse", "", "0->1"); }), "no rule for the letter '1'"));
  EXPECT_TRUE(contains(error_of([] { parse_word("thue-morse", "", "0->1,0; 1->10"); }), "ambiguous"));
  EXPECT_TRUE(contains(error_of([] { parse_word("0->01,1->1", "", "0->0,1->"); }), "finitely many"));
}

TEST(FixedPoints, TheDefaultIsTheLeastPowerAndThenTheFirstLetterTyped) {
  EXPECT_EQ(begins(parse_word("0->11,1->110"), 8), "11011011");
  EXPECT_EQ(begins(parse_word("1->10,0->01"), 4), "1001");
  EXPECT_EQ(parse_word("0->10,1->01").power(), 2U);
  EXPECT_EQ(begins(parse_word("0->10,1->01,2->20"), 2), "20");
  EXPECT_EQ(begins(parse_word("0->01,1->1"), 5), "01111");
  EXPECT_EQ(begins(parse_word("0->201,1->1,2->"), 4), "2011");
}

TEST(FixedPoints, TheirAbsenceIsExplained) {
  EXPECT_TRUE(contains(error_of([] { parse_word("0->1,1->0"); }), "the letter '0' do not grow"));
  EXPECT_TRUE(contains(error_of([] { parse_word("0->01,1->"); }), "no infinite fixed point"));
  EXPECT_TRUE(contains(error_of([] { parse_word("fibonacci", "1"); }), "--start 0 would work"));
  EXPECT_TRUE(contains(error_of([] { parse_word("fibonacci", "7"); }), "not a letter"));
  EXPECT_TRUE(contains(error_of([] { parse_word("fibonaci"); }), "did you mean 'fibonacci'"));
}

}  // namespace morphic::test

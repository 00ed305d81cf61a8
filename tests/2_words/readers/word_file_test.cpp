#include "core/format.hpp"
#include "support/brute_force.hpp"
#include "support/environment.hpp"

namespace morphic::test {
namespace {

std::string read_as_word(const std::string& content, WordFormat format = WordFormat::detect) {
  const Scratch scratch;
  const TextPtr text = read_word_file(scratch.write("word.txt", content), {format});
  return text->alphabet().spell(text->letters(0, saturate(text->size())));
}

std::string utf16(const std::string& ascii, bool big_endian) {
  std::string bytes = big_endian ? "\xFE\xFF" : "\xFF\xFE";
  for (const char c : ascii) bytes += big_endian ? std::string{'\0', c} : std::string{c, '\0'};
  return bytes;
}

}  // namespace

TEST(WordFiles, EveryLayoutOfOneWordReadsTheSame) {
  const std::string bfile = "# A comment\r\n5 0\r\n6 1\r\n\r\n7 1\r\n8 0\r\n9 2\r\n";
  for (const std::string& content : std::vector<std::string>{
           "01102", "011\n02\n", "\uFEFF01102\r\n", "0, 1, 1,\n0, 2\n", "0 1 1 0 2", "0\n1\n1\n0\n2\n",
           "[0,1,1,0,2]", "0;1;1;0;2", "A000001 ,0,1,1,0,2,\n", "0, 1, 1, 0, 2, ...", "0, 1,\n1, 0,\n2",
           "term\n0\n1\n1\n0\n2\n", "n,a(n)\n-1,0\n0,1\n1,1\n2,0\n3,2\n", "My word\n01102 # so far\n",
           "0\t0\r1\t1\r2\t1\r3\t0\r4\t2", bfile, utf16(bfile, false), utf16(bfile, true)}) {
    EXPECT_EQ(read_as_word(content), "01102") << content;
  }
}

TEST(WordFiles, LettersMayBeNamesOrLongNumbers) {
  EXPECT_EQ(read_as_word("abaab\naba\n"), "abaababa");
  EXPECT_EQ(read_as_word("10 2 -1 10"), "10 2 -1 10");
  EXPECT_EQ(read_as_word("n a(n)\n1 a\n2 b\n3 a\n"), "aba");
  EXPECT_EQ(read_as_word("\u03B1\u03B2\u03B1"), "\u03B1\u03B2\u03B1");
}

TEST(WordFiles, GapsAndAmbiguitiesAreErrors) {
  EXPECT_TRUE(contains(error_of([] { read_as_word("1 0\n2 1\n4 1\n"); }), "line 3: the b-file has a gap"));
  EXPECT_TRUE(contains(error_of([] { read_as_word("1 0\n2 1\n3 1\n4\n5 0\n"); }), "line 4"));
  EXPECT_TRUE(contains(error_of([] { read_as_word("10\n11\n12\n"); }), "--file-format"));
  EXPECT_TRUE(contains(error_of([] { read_as_word("n,a\nNaN,0\n2,1\n3,1\n4,0\n5,0\n"); }), "line 2"));
  EXPECT_EQ(read_as_word("10\n11\n12\n", WordFormat::terms), "10 11 12");
  EXPECT_EQ(read_as_word("10\n11\n12\n", WordFormat::letters), "101112");
  EXPECT_TRUE(contains(error_of([] { read_as_word("# nothing\n"); }), "holds no letters"));
  EXPECT_TRUE(contains(error_of([] { read_as_word("0,1,,1,0"); }), "a term is missing"));
  EXPECT_TRUE(contains(error_of([] { read_as_word("0,1,0.5"); }), "cannot be a letter"));
  EXPECT_TRUE(contains(error_of([] { read_as_word(std::string("PK\3\4\0\0", 6)); }), "not a text file"));
}

TEST(WordFiles, TrailersAndLabelsAreNoLetters) {
  for (const char* content :
       {"01102…", "01102...\n", "0, 1, 1, 0, 2, …", "0,1,1,0,2…", "0 1 1 0 2 …", "0,1,1,0,2.",
        "```\n0,1E+00,1,0,2\n```\n", "'0,1,1,0,2'",
        "0, 1, 1, 0, 2 (list; graph; refs; listen; history; text; internal format)\n",
        "0, 1, 1, 0, 2\n(list; graph; refs)\n", "word: 01102...", "sage: w\nword: 0,1,1,0,2,...",
        "%I A000001 M1\n%S A000001 0,1,\n%T A000001 1,0,\n%U A000001 2\n%N A000001 N, 3.\n%O A000001 1,2",
        "%S 0,1,1,\n%T 0,2", "0 0\n1 1\n2 1\n3 0\n4 2\n...\n"}) {
    EXPECT_EQ(read_as_word(content), "01102") << content;
  }
  EXPECT_EQ(read_as_word("%S A000001 1,1,0\n%V A000001 1,-1,0\n"), "1 -1 0");
  EXPECT_EQ(read_as_word("word: abaab..."), "abaab");
  EXPECT_EQ(read_as_word("letter\na\nb\na\n"), "aba");
  EXPECT_EQ(read_as_word("a a' a"), "a a' a");
  EXPECT_EQ(read_as_word("['a', 'b', 'a']"), "aba");
}

TEST(WordFiles, ATableMayHaveItsColumnsInAnyOrder) {
  for (const char* content :
       {"a(n),n\n0,1\n1,2\n1,3\n0,4\n2,5\n", "0 1\n1 2\n1 3\n0 4\n2 5\n",
        "1,0,seen\n2,1,\n3,1,\"a, b\"\n4,0,x\n5,2,x\n", "n,sum,a(n)\n1,0,0\n2,1,1\n3,2,1\n4,2,0\n5,4,2\n",
        ",n,x\n0,1,0\n1,2,1\n2,3,1\n3,4,0\n4,5,2\n", "n,a(n)\n1.0,0.0\n2.0,1.0\n3.0,1.0\n4.0,0.0\n5.0,2.0\n",
        "0.0\n1.0\n1.0\n0.0\n2.0\n", "[0. 1. 1. 0. 2.]",
        "0.000e+00\n1.000e+00\n1.000e+00\n0.000e+00\n2.000e+00\n",
        "n;a(n)\n1;0,0\n2;1,0\n3;1,0\n4;0,0\n5;2,0\n"}) {
    EXPECT_EQ(read_as_word(content), "01102") << content;
  }
  EXPECT_EQ(read_as_word("n,a(n)\n0,7\n"), "7");
  EXPECT_EQ(read_as_word("1,0,0,\n1,1,0,\n0,2,1"), "100110021");
}

TEST(WordFiles, WhatIsNoWordIsRefused) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"n,a(n)\n", "no terms"},
      {"index;value", "no terms"},
      {"0,1,1,0 (list; graph) 0,2", "is a word among numbers"},
      {"n\n1\n2\n3\n", "no terms"},
      {"n,a(n)\n#N/A,0\n2,1\n3,1\n4,0\n", "line 2"},
      {"0,1,#N/A,1", "cannot be a letter"},
      {"n,a(n)\n1,\n2,\n3,\n", "no terms"},
      {"n,a(n)\n1\n2\n3\n", "no terms"},
      {"0,\n1,\n2,\n", "no terms"},
      {"n,a(n),note\n1,0,x\n2,,y\n3,1,z\n", "line 3"},
      {"1,,x\n2,,y\n3,,z\n", "not an index and a term"},
      {"1,0,5\n2,1,5\n3,1,7\n", "several columns"},
      {"0,1,...,1,0", "'1' follows dots"},
      {"0110…01", "'01' follows dots"},
      {"0,1,1,0,1\nTotal 3\n", "line 2: 'Total' is a word among numbers"},
      {"0,1,NaN,0,1", "'NaN' is a word among numbers"},
      {"01101001\nThe end\n", "line 2: 'The' is a word among numbers"},
      {"0110—1", "cannot be a letter"},
      {"1.000\n2.000\n1.000\n", "follows dots"},
      {"%S A000001 0,1\n%S A000002 1,1\n", "second OEIS entry"},
      {"A000001 ,0,1,\nA000002 ,1,1,\n", "second OEIS entry"}};
  for (const auto& [content, message] : cases)
    EXPECT_TRUE(contains(error_of([&, text = content] { read_as_word(text); }), message)) << content;
}

TEST(WordFiles, LongFilesMayBringNewLettersLate) {
  Random random(6);
  std::string word = digits(3).spell(random.word(300'000, 2));
  std::ranges::replace(word, '0', '5');
  word += digits(10).spell(random.word(1000, 10));
  std::string wrapped;
  std::string terms;
  for (std::size_t i = 0; i < word.size(); ++i) {
    wrapped += word.substr(i, 1) + (i % 77 == 76 ? "\r\n" : "");
    terms += word.substr(i, 1) + ", ";
  }
  for (const std::string& content : {word, wrapped, terms}) EXPECT_TRUE(read_as_word(content) == word);
}

TEST(WordFiles, ANumberAloneInParenthesesMayBeNegativeAndIsRefused) {
  const Scratch scratch;
  for (const char* content : {"1,(1),1,1,(1)\n", "0 1\n1 (1)\n2 1\n"})
    EXPECT_TRUE(contains(error_of([&] { read_word_file(scratch.write("w", content)); }), "write -1 or 1"));
  EXPECT_EQ(read_word_file(scratch.write("w", "(1, 0, 1)\n"))->size(), 3);
}

}  // namespace morphic::test

#include "catalogue/names.hpp"

#include "support/environment.hpp"

namespace morphic::test {
namespace {

std::string named_terms(std::string_view name, std::string_view coding = {}) {
  const MorphicWord word = parse_word(name, "", coding);
  std::string terms;
  for (const Letter letter : word.prefix(8)->letters(0, 8))
    terms += (terms.empty() ? "" : ",") + word.alphabet().name(letter);
  return terms;
}

}  // namespace

TEST(Names, DashesAccentsAndCaseDoNotCount) {
  for (const char* name : {"Thue\u2013Morse", "THUE\u2014MORSE", "Thue\u2011Morse", "Thue--Morse",
                           "ThueMorse", "the Thue - Morse sequence", "Thue\u00A0Morse word", "OEIS a010060"})
    EXPECT_EQ(named_terms(name), "0,1,1,0,1,0,0,1") << name;
  for (const char* name : {"Chacón", "Chaco\u0301n", "Chacon\u2019s word"})
    EXPECT_EQ(named_terms(name), "0,0,1,0,0,0,1,0") << name;
}

TEST(Names, ASequenceOfNumbersIsNotTakenForItsWord) {
  EXPECT_TRUE(contains(error_of([] { parse_word("Fibonacci sequence"); }), "there is no word named"));
}

TEST(Names, AnOeisNumberGivesTheLettersOfItsEntry) {
  const std::map<std::string, std::string> entries{
      {"A001285", "1,2,2,1,2,1,1,2"},     {"A005614", "1,0,1,1,0,1,0,1"}, {"A020985", "1,1,1,-1,1,1,-1,1"},
      {"A106400", "1,-1,-1,1,-1,1,1,-1"}, {"A007413", "1,2,3,1,3,2,1,2"}, {"A034947", "1,1,-1,1,1,-1,-1,1"}};
  for (const auto& [oeis, terms] : entries) EXPECT_EQ(named_terms(oeis), terms) << oeis;
  EXPECT_EQ(named_terms("A001285", "1->a, 2->b"), "a,b,b,a,b,a,a,b");
  EXPECT_TRUE(
      contains(shell("morphic generate A092782 --length 3 --format bfile").err, "A092782 has the offset 1"));
}

TEST(Names, EveryOeisEntryIsARenamingOfItsCatalogueWord) {
  for (const OeisEntry& entry : oeis_entries())
    EXPECT_EQ(find_in_catalogue(parse_word(entry.oeis)), entry.word) << entry.oeis;
}

}  // namespace morphic::test

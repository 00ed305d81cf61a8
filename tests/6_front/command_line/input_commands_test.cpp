#include "core/format.hpp"
#include "support/environment.hpp"

namespace morphic::test {
namespace {

std::string complexities(const std::string& arguments) {
  std::string values;
  for (const Record& row : parse_table(shell("morphic complexity " + arguments).out))
    values += row.at("complexity") + " ";
  return values;
}

void expect_printed(const std::string& arguments, const std::string& letters, const std::string& note = "") {
  const Outcome outcome = shell("morphic generate " + arguments);
  EXPECT_EQ(outcome.out, letters + "\n") << arguments;
  EXPECT_EQ(outcome.exit_code, 0) << arguments;
  EXPECT_EQ(outcome.err.empty(), note.empty()) << outcome.err;
  EXPECT_TRUE(contains(outcome.err, note)) << arguments;
}

}  // namespace

TEST(InputCommands, CodingsMayEraseByNameAndUsePrimes) {
  EXPECT_EQ(complexities("'1->123,2->231,3->312' --coding '1->1,2->2,3->null' --to 4"), "1 2 4 6 10 ");
  EXPECT_EQ(complexities("fibonacci --coding \"0->a,1->a'\" --to 3"), "1 2 3 4 ");
  expect_printed("'X->X[F]X, F->FF, [->[, ]->]' --length 12", "X[F]X[FF]X[F");
}

TEST(InputCommands, AStatedStartReachesTheWord) {
  const Scratch scratch;
  expect_printed("'0->01, 1->10, start=1' --length 12", "100101100110");
  expect_printed("'0->01, 1->10, start=1' --start 1 --length 4", "1001");
  for (const char* rules : {"axiom: B\nA -> AB\nB -> BA\n", "letter,image\nstart,B\nA,AB\nB,BA\n"})
    expect_printed("--length 4 --rules-file " + scratch.write("rules.txt", rules), "BAAB");
  const Outcome conflict = shell("morphic generate '0->01, 1->10, start=1' --start 0 --length 4");
  EXPECT_EQ(conflict.exit_code, 2);
  EXPECT_TRUE(contains(conflict.err, "the rules state the start '1', but '0' is given"));
}

TEST(InputCommands, UnreadTextIsQuotedWhereverRulesAreGiven) {
  const Scratch scratch;
  const std::string rules = "Inverse of: 0->01, 1->0";
  const std::string note = "the text 'Inverse of' is ignored";
  expect_printed("'" + rules + "' --length 8", "01001010", note);
  expect_printed("fibonacci --coding '" + rules + "' --length 3", "010", note);
  for (const char* text : {"Inverse of\n0->01\n1->0\n", "Inverse of\nletter,image\n0,01\n1,0\n"})
    expect_printed("--length 8 --rules-file " + scratch.write("rules.txt", text), "01001010", note);
  expect_printed(
      "--length 4 --rules-file " + scratch.write("t.csv", "Fixed point starting with 1\n0,01\n1,10\n"),
      "1001");
  EXPECT_TRUE(contains(shell("morphic prove --word 'W=" + rules + "' -e 'eval \"1=1\"'").err, note));
  scratch.write("list.txt", rules + "\n");
  for (const std::string& experiment :
       {"[[table]]\nmeasure = \"constants\"\nwords = [\"" + rules + "\"]\n",
        std::string("[survey]\nname = \"s\"\nmeasure = \"constants\"\nfile = \"list.txt\"\n")}) {
    const std::string path = scratch.write("e.toml", experiment);
    EXPECT_TRUE(contains(shell("morphic run " + path + " --out " + scratch.path("out")).err, note));
  }
}

TEST(InputCommands, ATitleThatNamesAStepIsApplied) {
  const Scratch scratch;
  for (const char* text : {"Run lengths of: 0->01, 1->0", "Run lengths of\nletter,image\n0,01\n1,0\n"})
    expect_printed("--length 8 --rules-file " + scratch.write("rules.txt", text), "11211121", "| runs");
}

TEST(InputCommands, TheOeisNamesOfLimitsGiveTheirEntriesTerms) {
  const std::string rules = " of the morphism 0->01, 1->20, 2->1";
  // These are A287240, A287234, A287002, A287200 and A285383.
  expect_printed("'1-limiting word" + rules + ", with initial term 1.' --length 8", "20012001", "1 modulo 2");
  expect_printed("'0-limiting word" + rules + ", with initial term 1.' --length 8", "10101201", "0 modulo 2");
  expect_printed("'Start with 0 and repeatedly substitute 0->01, 1->20, 2->1.' --length 8", "01201012");
  expect_printed("'2-limiting word of 0->10, 1->22, 2->0, starting with 0.' --length 8", "22102210",
                 "power 3");
  expect_printed("'Limiting 0-word of the morphism 0 -> 11, 1 -> 01.' --length 6", "010111", "power 2");
  EXPECT_TRUE(contains(shell("morphic generate '1-limiting word of 0->01, 1->10, start=0' --length 4").err,
                       "there is no 1-limiting word from the start '0'"));
}

TEST(InputCommands, AStatedStartThatNoIterateBeginsWithLeadsToTheirLimit) {
  const std::string word = "'Trajectory of 0 under 0->1, 1->10' ";
  expect_printed(word + "--length 8", "10110101", "the word that begins with '1'");
  expect_printed(word + "--iterate 3", "101");
}

TEST(InputCommands, AStartMayBeAWord) {
  const std::string word = "'1->132,2->1,3->3' --start 31 ";
  expect_printed(word + "--length 10", "3132313132", "'S->S32, 1->132, 2->1, 3->3'");
  expect_printed(word + "--level 2", "313231", "the iterates of '31'");
  EXPECT_EQ(complexities(word + "--to 8"), complexities(word + "--to 8 --length 5000"));
  EXPECT_EQ(complexities(word + "--to 2"), "1 3 4 ");
}

TEST(InputCommands, ASurveyTellsWordsApartByTheirStart) {
  const Scratch scratch;
  scratch.write("list.txt", "0->01,1->100\n0->01,1->100, start=1\na->abb,b->ba\n0->01,1->100 start 0\n");
  const std::string experiment =
      scratch.write("e.toml", "[survey]\nname = \"s\"\nmeasure = \"constants\"\nfile = \"list.txt\"\n");
  const Outcome outcome = shell("morphic run " + experiment + " --out " + scratch.path("out"));
  EXPECT_TRUE(contains(outcome.err, "left out 2"));
  const auto rows = parse_table(scratch.read("out/s.csv"));
  ASSERT_EQ(rows.size(), 2U);
  EXPECT_EQ(rows[0].at("start") + rows[1].at("start"), "01");
}

TEST(InputCommands, AnIterateIsNotALevelOfTheFixedPoint) {
  expect_printed("'0->11, 1->001' --iterate 3", "11110011111001");
  expect_printed("'0->11, 1->001' --iterate 3 --from 4 --length 3", "001");
  expect_printed("'0->11, 1->001' --level 3", "00100100100111", "--iterate K");
  expect_printed("'a->ab,b->cc,c->' --iterate 5", "abcc");
  expect_printed("'a->ab,b->cc,c->' --start b --iterate 2", "");
  EXPECT_EQ(shell("morphic generate fibonacci --iterate 2 --level 2").exit_code, 2);
}

TEST(InputCommands, ABFileSaysWhereItDoesNotSuitTheOeis) {
  const std::string bfile = " --length 1 --format bfile";
  expect_printed("'a->ab,b->ba'" + bfile, "0 a", "'a' is not an integer");
  expect_printed("fibonacci --coding '0->{01},1->1'" + bfile, "0 01", "'01' is not an integer");
  expect_printed("kimberling" + bfile, "0 1", "A285431 has the offset 1");
  expect_printed("kimberling --offset 1" + bfile, "1 1");
  expect_printed("'0->001,1->00'" + bfile, "0 0");
  expect_printed("fibonacci" + bfile, "0 0");
}

TEST(InputCommands, TheRulesOfABuiltWordCanBePastedBack) {
  for (const std::string word :
       {"paperfolding | runs", "fibonacci | blocks 2", "thue-morse | differences | blocks 2",
        "sturmian [0;1,3,(2)]", "fibonacci | code 0->1,1->0", "fibonacci | gaps 1 | code 3->{10},2->{1,0}"}) {
    const Record row = parse_table(shell("morphic generate --format rules '" + word + "'").out).at(0);
    const Outcome pasted = shell(fmt::format("morphic equal '{}' '{}' --start2 {} --coding2 '{}'", word,
                                             row.at("rules"), row.at("start"), row.at("coding")));
    EXPECT_TRUE(contains(pasted.out, "equal,,proved")) << word << pasted.err;
  }
}

TEST(InputCommands, StepsServeWhereverAWordIsNamed) {
  const Scratch scratch;
  const std::string word = "1->10,0->11 | sums 2 | prepend 0";
  EXPECT_EQ(shell("morphic generate --length 8 --rules-file " + scratch.write("rules.txt", word)).out,
            "01101001\n");
  EXPECT_TRUE(contains(
      shell("morphic prove --word 'W=" + word + "' -e 'eval e \"?msd_W W[7]=@1 & W[9]=@0\"'").out, "TRUE"));
  EXPECT_TRUE(contains(shell("morphic analyze '" + word + "'").out, "built as            " + word));
  scratch.write("words.txt", "fibonacci\nfibonacci | sums 2\n" + word + "\n");
  const std::string experiment = scratch.write(
      "e.toml",
      "words = '" + word + "'\n[[table]]\nmeasure = 'complexity'\nat = 4\n[survey]\nfile = 'words.txt'\n");
  ASSERT_EQ(shell("morphic run " + experiment + " --out " + scratch.path()).exit_code, 0);
  EXPECT_EQ(parse_table(scratch.read("complexity.csv")).at(0).at("complexity"), "10");
  EXPECT_EQ(parse_table(scratch.read("survey.csv")).at(2).at("complexity_limsup_exact"), "10/3");
}

}  // namespace morphic::test

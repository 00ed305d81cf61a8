#include <fmt/format.h>

#include "support/environment.hpp"

namespace morphic::test {

TEST(Commands, PrintTheColumnsOfTheContract) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"complexity fibonacci --to 1",
       "n,complexity,right_special,left_special,bispecial,status\n0,1,1,1,1,certified\n1,2,1,1,1,"
       "certified\n"},
      {"complexity kimberling --to 9 --pieces",
       "from,to,complexity,slope,status\n0,3,1,1,certified\n3,4,4,2,certified\n4,9,6,1,certified\n"},
      {"special fibonacci --at 3 --side both",
       "length,position,left_extensions,right_extensions,factor,status\n3,0,0 1,0 1,010,certified\n"},
      {"periods cantor --to 2",
       "period,length,exponent,position,status\n1,inf,inf,,certified\n2,5,5/2,5,certified\n"},
      {"periods kimberling --to 21 --min-exponent 5",
       "period,length,exponent,position,status\n8,40,5,44,certified\n"},
      {"index fibonacci --level 3 --sa 0 --locate 01",
       "query,argument,value\nsa,0,2\nlocate,01,0\nlocate,01,3\n"},
      {"generate fibonacci --length 3 --from 1 --format bfile --offset -1", "0 1\n1 0\n2 0\n"},
      {"generate '-1->-1,1; 1->1,-1' --length 3 --format terms", "-1,1,1\n"},
      {"complexity fibonacci --at 1e20 --format json",
       "[\n  {\"n\": \"100000000000000000000\", \"complexity\": \"100000000000000000001\", "
       "\"right_special\": 1, \"left_special\": 1, "
       "\"bispecial\": 0, \"status\": \"certified\"}\n]\n"}};
  for (const auto& [arguments, expected] : cases) {
    const Outcome outcome = shell("morphic " + arguments);
    EXPECT_EQ(outcome.out, expected) << arguments << "\n" << outcome.err;
    EXPECT_EQ(outcome.exit_code, 0);
  }
}

TEST(Commands, WhatGeneratePrintsReadsBackAsTheSamePrefix) {
  const std::string expected = shell("morphic complexity tribonacci --length 500 --to 300").out;
  EXPECT_TRUE(contains(expected, "300,201,0,0,0,observed"));
  for (const std::string format : {"text", "terms", "bfile"}) {
    EXPECT_EQ(shell("morphic generate tribonacci --length 500 --format " + format +
                    " | morphic complexity --file - --to 300")
                  .out,
              expected);
  }
}

TEST(Commands, AnalyzeComparesKimberlingWithThePaperHoweverItIsTyped) {
  const Outcome outcome = shell("morphic analyze 'b->aa, a->aab'");
  EXPECT_EQ(outcome.exit_code, 0);
  for (const char* part : {"W_n = W_(n-1) W_(n-1) W_(n-2) W_(n-2)", "primitive", "(30+sqrt(3))/23",
                           "right-special theorem", "agree", "1, 2, 3, 4, 6, 7"}) {
    EXPECT_TRUE(contains(outcome.out, part));
  }
}

TEST(Commands, NotesGoToStandardError) {
  EXPECT_TRUE(contains(shell("morphic generate '0->10,1->01' --length 4").err, "power 2"));
  EXPECT_TRUE(contains(shell("morphic complexity '0->01,1->1' --to 4").err, "eventually periodic"));
  EXPECT_TRUE(contains(shell("morphic periods cantor --to 4").err, "unbounded powers"));
}

TEST(Commands, BadInputExitsWithTwoAndLimitsWithThree) {
  const std::vector<std::tuple<std::string, int, std::string>> cases{
      {"", 2, "give a command"},
      {"analyse kimberling", 2, "did you mean 'analyze'"},
      {"complexity kimberling", 2, "--to"},
      {"complexity kimberling --too 5", 2, "did you mean '--to'"},
      {"complexity kimberling --to ten", 2, "--to: 'ten' is not an integer"},
      {"complexity kimberling --to -1", 2, "negative"},
      {"complexity kimberling --to 5 --engine tree", 2, "suffix-array"},
      {"complexity --file /no/such/file --to 5", 2, "cannot open"},
      {"periods kimberling --to 5 --min-exponent 1.5", 2, "2 or more"},
      {"index kimberling --length 5 --sa 5", 2, "no rank 5"},
      {"complexity kimberling --to 1e100", 3, "--pieces"},
      {"index kimberling --length 1e15 --engine suffix-array", 3, "stops at"},
      {"index kimberling --level 28 --engine suffix-array --timeout 0.1", 3, "time limit"},
      {"generate kimberling --length 100 >/dev/full", 3, "cannot write"}};
  for (const auto& [arguments, code, message] : cases) {
    const Outcome outcome = shell("morphic " + arguments);
    EXPECT_EQ(outcome.exit_code, code) << arguments;
    EXPECT_TRUE(contains(outcome.err, message)) << arguments;
    EXPECT_EQ(outcome.out, "") << arguments;
  }
}

TEST(Commands, UsersTextStaysTextInCsv) {
  EXPECT_TRUE(contains(shell("morphic index fibonacci --length 9 --count '=A1,\"x\"'").out,
                       "count,\"'=A1,\"\"x\"\"\",0"));
}

TEST(Commands, ACountOnTooShortAPrefixSaysThatItIsALowerBound) {
  const Outcome outcome = shell("morphic complexity 'a->accc,b->b,c->bdab,d->ca' --at 1e4");
  const Record row = parse_table(outcome.out).at(0);
  EXPECT_EQ(row.at("status"), "observed");
  EXPECT_TRUE(contains(outcome.err, "only a lower bound"));
  EXPECT_TRUE(contains(shell("morphic special aab --at 30 --engine suffix-array").err, "may have more"));
}

TEST(Commands, APrefixThatRunsOutGivesNoFigureForTheInfiniteWord) {
  const Outcome outcome = shell("morphic complexity 'a->abd,b->bc,c->c,d->de,e->e' --at 10 --at 1e4");
  EXPECT_EQ(outcome.exit_code, 3);
  EXPECT_EQ(parse_table(outcome.out).size(), 1U);
  EXPECT_TRUE(contains(outcome.err, "length 10,000 is out of reach"));
  // The same count is right for the finite word.
  EXPECT_TRUE(
      contains(shell("morphic complexity 'a->ab,b->bc,c->c' --length 1000 --at 900").out, "900,101,"));
}

TEST(Commands, ALengthOutOfReachCostsShorterOnesNoCertificate) {
  const auto rows =
      parse_table(shell("morphic complexity 'a->accc,b->b,c->bdab,d->ca' --at 20 --at 1e4").out);
  EXPECT_EQ(rows.at(0).at("status"), "certified");
  EXPECT_EQ(rows.at(1).at("status"), "observed");
}

TEST(Commands, DotsThatCutALineStandApartFromItsNumbers) {
  const std::string screen = shell("morphic analyze '0->0111,1->0'").out;
  EXPECT_TRUE(contains(screen, "of length 191 and period 40, as at position ...\n"));
  EXPECT_TRUE(contains(shell("morphic analyze '10->10,200; 200->10'").out, " 10 200 ...\n"));
}

TEST(Commands, TheHelpGroupsThemBySubject) {
  const std::string help = shell("morphic --help").out;
  std::size_t at = 0;
  for (const char* part : {"Words:", "  generate", "Measures:", "  rauzy", "Proofs and automata:", "  guess",
                           "Experiments:", "  run"}) {
    at = help.find(part, at);
    ASSERT_NE(at, std::string::npos) << part;
  }
}

TEST(Commands, BashCompletesTheirNamesOptionsAndValues) {
  const Scratch scratch;
  const std::string script = scratch.write("complete.bash", shell("morphic --completion bash").out + R"(
      COMP_WORDS=(morphic "$@"); COMP_CWORD=$#; _morphic; echo "${COMPREPLY[*]}")");
  for (const auto& [typed, completed] :
       std::vector<std::pair<std::string, std::string>>{{"co", "complexity constants count"},
                                                        {"periods --min", "--min-exponent"},
                                                        {"special trib", "tribonacci"},
                                                        {"special pell --side b", "both"},
                                                        {"formula pell --format l", "latex"},
                                                        {"periods pell --to t", ""},
                                                        {"prove --library " + scratch.path("comp"), script}})
    EXPECT_EQ(shell(fmt::format("bash {} {}", script, typed)).out, completed + "\n") << typed;
}

}  // namespace morphic::test

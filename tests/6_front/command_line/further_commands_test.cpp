
#include "support/environment.hpp"

namespace morphic::test {

TEST(FurtherCommands, PrintTheColumnsOfTheContract) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"factors thue-morse --at 1",
       "factor,position,frequency,exact,returns,status\n0,0,0.5,1/2,3,certified\n1,1,0.5,1/2,3,certified\n"},
      {"factors cantor --at 1",
       "factor,position,frequency,exact,returns,status\n0,1,1,1,2,certified\n1,0,0,0,inf,certified\n"},
      {"returns fibonacci --factor 0",
       "number,return_word,length,position,status\n1,01,2,0,certified\n2,0,1,2,certified\n"},
      {"palindromes fibonacci --to 2", "n,palindromes,status\n0,1,certified\n1,2,certified\n2,1,certified\n"},
      {"abelian thue-morse --at 2 --at 1", "n,abelian,imbalance,status\n2,3,2,certified\n1,2,1,certified\n"},
      {"recurrence cantor --to 1", "n,recurrence,appearance,status\n0,0,0,certified\n1,inf,2,certified\n"},
      {"recurrence fibonacci --length 3 --from 2",
       "n,recurrence,appearance,status\n2,3,3,observed\n3,3,3,observed\n"},
      {"forbidden fibonacci --to 8",
       "length,factor,status\n2,11,certified\n3,000,certified\n5,10101,certified\n8,00100100,certified\n"},
      {"rauzy fibonacci --at 1 --format csv",
       "from,to,letter,length,from_position,to_position,status\n0,0,0,1,0,0,certified\n0,1,1,1,0,1,"
       "certified\n1,0,0,1,1,0,certified\n"}};
  for (const auto& [arguments, expected] : cases) {
    const Outcome outcome = shell("morphic " + arguments);
    EXPECT_EQ(outcome.out, expected) << arguments << "\n" << outcome.err;
    EXPECT_EQ(outcome.exit_code, 0);
  }
  EXPECT_TRUE(contains(shell("morphic returns fibonacci --factor 0").err, "'1->12, 2->1'"));
  EXPECT_TRUE(contains(shell("morphic constants thue-morse --all").out,
                       "recurrence_quotient,10,10,x-10,proved\nbalance,2,2,x-2,proved\n"));
}

TEST(FurtherCommands, AFileGivesTheRowsOfThePrefixThatItHolds) {
  for (const std::string command :
       {"factors --at 9", "returns --factor 0102", "palindromes", "abelian", "abelian --k 2 --to 40",
        "recurrence", "forbidden", "rauzy --at 70 --format csv"}) {
    const Outcome prefix = shell("morphic " + command + " tribonacci --length 600");
    EXPECT_TRUE(contains(prefix.out, "observed")) << command;
    EXPECT_EQ(shell("morphic generate tribonacci --length 600 | morphic " + command + " --file -").out,
              prefix.out)
        << command;
  }
}

TEST(FurtherCommands, BadInputAndLongListsAreRefused) {
  const std::vector<std::tuple<std::string, int, std::string>> cases{
      {"factors fibonacci --at 1e7", 3, "10,000,001"},
      {"palindromes fibonacci --to 1e30", 3, "rows"},
      {"abelian fibonacci --to 5 --k 0", 2, "--k"},
      {"abelian fibonacci --to 5 --k 1e30", 3, "at most 1000"},
      {"recurrence fibonacci --to 5 --at 3", 2, "together"},
      {"returns fibonacci", 2, "--factor"},
      {"returns fibonacci --factor 012", 2, "its letters are"},
      {"returns fibonacci --factor 11", 2, "not a factor"},
      {"rauzy fibonacci --at 3 --out graph.txt", 2, ".svg"}};
  for (const auto& [arguments, code, message] : cases) {
    const Outcome outcome = shell("morphic " + arguments);
    EXPECT_EQ(outcome.exit_code, code) << arguments;
    EXPECT_TRUE(contains(outcome.err, message)) << arguments;
    EXPECT_EQ(outcome.out, "") << arguments;
  }
}

TEST(FurtherCommands, ALargeRauzyGraphIsReducedAndDrawn) {
  const Scratch scratch;
  EXPECT_TRUE(contains(shell("morphic rauzy fibonacci --at 2").out, R"(0 -> 1 [label="1"];)"));
  const Outcome drawn = shell("morphic rauzy fibonacci --at 1e30 --out " + scratch.path("graph.svg"));
  EXPECT_TRUE(contains(drawn.err, "reduced"));
  EXPECT_TRUE(contains(scratch.read("graph.svg"), ">at 0<"));
}

TEST(FurtherCommands, AnalyzeAddsTheirLinesOnlyOnRequestAndTheReportAlwaysHasThem) {
  const Scratch scratch;
  const std::string plain = shell("morphic analyze thue-morse --out " + scratch.path()).out;
  const std::string all = shell("morphic analyze thue-morse --all").out;
  for (const char* label : {"palindromes", "abelian complexity", "recurrence quotient", "balance",
                            "forbidden words", "Rauzy graphs"}) {
    EXPECT_FALSE(contains(plain, label));
    EXPECT_TRUE(contains(all, label));
    EXPECT_TRUE(contains(scratch.read("report.html"), label));
  }
  for (const char* picture :
       {"palindromes-plot.svg", "abelian-plot.svg", "recurrence-plot.svg", "rauzy-1000.svg"})
    EXPECT_TRUE(contains(scratch.read(picture), "<svg"));
}

TEST(FurtherCommands, EachIsATableOfExperiments) {
  const Scratch scratch;
  const std::string file = scratch.write("further.toml", R"(words = "fibonacci"
table = [{measure = "factors", at = [1, 2]}, {measure = "returns", factor = "00"}, {measure = "palindromes", at = 1e30},
         {measure = "abelian", to = 3, k = 2}, {measure = "recurrence", to = 3}, {measure = "forbidden", to = 3},
         {measure = "rauzy", at = 1}, {measure = "constants", all = true}]
plot = [{kind = "recurrence", name = "windows", to = 1e20}]
)");
  const Outcome outcome = shell("morphic run " + file + " --out " + scratch.path());
  ASSERT_EQ(outcome.exit_code, 0) << outcome.err;
  for (const auto& [table, row] : std::map<std::string, std::string>{{"factors", "fibonacci,10,1,0.38"},
                                                                     {"returns", "fibonacci,1,00101,5,2,"},
                                                                     {"palindromes", "000,1,certified"},
                                                                     {"abelian", "fibonacci,3,4,1,"},
                                                                     {"recurrence", "fibonacci,3,10,7,"},
                                                                     {"forbidden", "fibonacci,3,000,"},
                                                                     {"rauzy", "fibonacci,0,1,1,1,"},
                                                                     {"constants", "fibonacci,balance,1,"},
                                                                     {"windows", "recurrence quotient"}})
    EXPECT_TRUE(contains(scratch.read(table + ".csv"), row));
}

TEST(FurtherCommands, EveryCommandThatCutsAFactorCanPrintItWhole) {
  const std::string prefix = shell("morphic generate thue-morse --length 5000").out;
  for (const auto& [command, column] : std::vector<std::pair<std::string, std::string>>{
           {"factors thue-morse --at 80", "factor"},
           {"special thue-morse --at 80", "factor"},
           {"returns thue-morse --factor " + prefix.substr(0, 40), "return_word"},
           {"rauzy thue-morse --at 80 --format csv", "from"}}) {
    const Outcome cut = shell("morphic " + command);
    EXPECT_TRUE(contains(cut.out, "...")) << command;
    EXPECT_TRUE(contains(cut.err, "--whole")) << command;
    const auto rows = parse_table(shell("morphic " + command + " --whole").out);
    EXPECT_EQ(rows.size(), parse_table(cut.out).size());
    for (const Record& row : rows) EXPECT_TRUE(contains(prefix, row.at(column))) << command;
  }
  EXPECT_EQ(parse_table(shell("morphic forbidden fibonacci --to 100 --whole").out).back().at("factor").size(),
            89U);
  const std::string attaining = shell("morphic generate '0->0111,1->0' --from 97 --length 191").out;
  EXPECT_TRUE(contains(shell("morphic constants '0->0111,1->0' --whole").err, "97: " + attaining));
  EXPECT_TRUE(contains(shell("morphic analyze '0->0111,1->0' --whole").out, "97: " + attaining));
  EXPECT_EQ(shell("morphic special fibonacci --at 1e20 --whole").exit_code, 3);
}

}  // namespace morphic::test

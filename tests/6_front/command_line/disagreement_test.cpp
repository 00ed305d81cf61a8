#include "support/environment.hpp"

namespace morphic::test {

TEST(Disagreements, MakeVerifyAnalyzeAndRunExitWithOne) {
  const Scratch scratch;
  const std::string experiment =
      scratch.write("e.toml", "[[table]]\nmeasure = 'verify'\nwords = 'fibonacci'\n");
  for (const std::string& arguments : std::vector<std::string>{
           "verify fibonacci", "analyze fibonacci", "run " + experiment + " --out " + scratch.path("out")}) {
    EXPECT_EQ(shell("morphic " + arguments).exit_code, 0) << arguments;
    const Outcome outcome = shell("morphic_misinformed " + arguments);
    EXPECT_EQ(outcome.exit_code, 1) << arguments;
    EXPECT_TRUE(contains(outcome.out + outcome.err, "DISAGREE"));
  }
}

TEST(Disagreements, LeaveTheFigureNoTrustedStatus) {
  const Scratch scratch;
  const Outcome outcome = shell("morphic_misinformed analyze fibonacci --format csv --out " + scratch.path());
  std::map<std::string, std::string> status;
  for (const Record& row : parse_table(outcome.out)) status.try_emplace(row.at("item"), row.at("status"));
  EXPECT_EQ(status["critical exponent"], "observed");
  EXPECT_EQ(status["complexity p(n)"], "observed");
  EXPECT_EQ(status["growth rate"], "proved");
  EXPECT_TRUE(contains(scratch.read("constants.csv"), "\ncritical_exponent,,,,observed"));
}

}  // namespace morphic::test

#include "core/format.hpp"
#include "output/table.hpp"
#include "support/environment.hpp"

namespace morphic::test {

TEST(Limits, ATableThatIsCutShortKeepsItsRowsAndItsForm) {
  std::string text;
  const auto write = [&] {
    TableWriter writer =
        TableOutput{TableFormat::json, [&](std::string_view part) { text += part; }}.open({{"n"}});
    writer.row({"1"});
    throw LimitError("stop");
  };
  EXPECT_EQ(error_of<LimitError>(write), "stop");
  EXPECT_EQ(text, "[\n  {\"n\": \"1\"}\n]\n");
}

TEST(Limits, AProofThatOutgrowsItsBudgetLeavesTheMeasuredConstants) {
  const Outcome outcome = shell("morphic constants '0->01,1->02,2->03,3->04,4->0' --prove --max-memory 20M");
  EXPECT_EQ(outcome.exit_code, 3);
  EXPECT_TRUE(contains(outcome.out, "critical_exponent,3.035252161619"));
  EXPECT_EQ(outcome.err.find("?msd_W"), std::string::npos) << outcome.err;
}

TEST(Limits, AMeasurementThatOutgrowsItsBudgetLeavesTheProvedConstants) {
  const Outcome outcome = shell("morphic constants kimberling --engine suffix-array --max-memory 2M");
  EXPECT_EQ(outcome.exit_code, 3);
  EXPECT_TRUE(contains(outcome.out, "complexity_limsup,,,,observed"));
  EXPECT_TRUE(contains(outcome.out, "sqrt(3)-1"));
}

TEST(Limits, ALengthOutOfReachCostsNoShorterRow) {
  const std::string options = " kimberling --engine suffix-array --max-memory 2M ";
  const Outcome some =
      shell("morphic complexity" + options + "--at 1000 --at 1e9 --at 1e12 --at 10 --at 2000");
  EXPECT_EQ(some.exit_code, 3);
  EXPECT_EQ(some.out, shell("morphic complexity kimberling --at 1000 --at 10 --at 2000").out);
  for (const std::string command : {"complexity --pieces", "periods"}) {
    const Outcome shortened = shell(fmt::format("morphic {}{}--to 1e12", command, options));
    EXPECT_EQ(shortened.exit_code, 3);
    EXPECT_TRUE(contains(shortened.err, "the rows stop at 1,000,000,"));
    EXPECT_EQ(shortened.out, shell("morphic " + command + " kimberling --to 1e6").out);
  }
}

}  // namespace morphic::test

#include "report/table.hpp"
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

}  // namespace morphic::test

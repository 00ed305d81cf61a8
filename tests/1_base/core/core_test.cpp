#include "core/format.hpp"
#include "core/output_file.hpp"
#include "core/text_input.hpp"
#include "morphic/core/budget.hpp"
#include "support/environment.hpp"

namespace morphic::test {

TEST(Integers, EverySpellingOfAMillionIsRead) {
  for (const char* text : {"1000000", "1_000_000", "1e6", "1E+6", "10^6", "0.1e7", "01000000", " 1000^2 "}) {
    EXPECT_EQ(parse_integer(text), 1'000'000) << text;
  }
  EXPECT_EQ(parse_integer("-12"), -12);
  EXPECT_EQ(parse_integer("1e100").str(), "1" + std::string(100, '0'));
}

TEST(Integers, MalformedAndHugeOnesAreRefused) {
  for (const char* text : {"", "1.5", "1e", "e5", "1,000", "0x10", "1e-3", "2^1.5", "_1", "--1"})
    EXPECT_THROW(parse_integer(text), InputError) << text;
  for (const char* text : {"1e10001", "1e99999999999999999999", "9^99999"})
    EXPECT_THROW(parse_integer(text), LimitError) << text;
}

TEST(Fractions, AreReadExactlyAndPrintedInLowestTerms) {
  EXPECT_EQ(to_string(parse_fraction("2.50")), "5/2");
  EXPECT_EQ(to_string(parse_fraction("14/7")), "2");
  EXPECT_EQ(to_string(parse_fraction("2.5E-03")), "1/400");
  EXPECT_THROW(parse_fraction("1/0"), InputError);
}

TEST(Sizes, HaveDecimalAndBinaryUnits) {
  EXPECT_EQ(parse_bytes("500M"), 500'000'000U);
  EXPECT_EQ(parse_bytes("1.5 GiB"), 3U << 29U);
  EXPECT_EQ(parse_bytes("4096"), 4096U);
  for (const char* text : {"", "M", "5X", "0", "-1G", "5MM"})
    EXPECT_THROW(parse_bytes(text), InputError) << text;
}

TEST(Budgets, ChargeMemoryUntilItIsReleased) {
  const Budget budget({.memory = 1000});
  {
    const auto held = budget.reserve(600, "one table");
    EXPECT_TRUE(contains(error_of<LimitError>([&] { static_cast<void>(budget.reserve(600, "another")); }),
                         "another needs 1.2 kB"));
  }
  EXPECT_EQ(budget.memory_left(), 1000U);
}

TEST(Budgets, StopWorkAfterTheDeadlineOrACancellation) {
  EXPECT_THROW(Budget({.time = std::chrono::seconds(-1)}).check("working"), LimitError);
  const Budget budget;
  budget.check("working");
  Budget(budget).cancel();
  EXPECT_THROW(budget.check("working"), LimitError);
}

TEST(TextFiles, CharactersAndLineEndsSurviveBlockBoundaries) {
  const Scratch scratch;
  std::string utf8;
  std::string utf16 = "\xFF\xFE";
  std::string expected;
  for (int i = 0; i < 140'000; ++i) {
    utf8 += "\u2192\r\n";
    utf16 += std::string("\x92\x21\r\0\n\0", 6);
    expected += "\u2192\n";
  }
  EXPECT_TRUE(read_text(scratch.write("8", utf8)) == expected);
  EXPECT_TRUE(read_text(scratch.write("16", utf16)) == expected);
}

TEST(OutputFiles, AFailedWriteLeavesNothingBehind) {
  const Scratch scratch;
  write_file(scratch.path("new/table.csv"), "old");
  EXPECT_THROW(write_file(scratch.path("new"), "a folder is in the way"), InputError);
  EXPECT_THROW(write_file("/dev/full", "text"), LimitError);
  EXPECT_EQ(scratch.read("new/table.csv"), "old");
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(scratch.path()), {}), 1);
}

TEST(OutputFiles, AreWrittenThroughLinksAndKeepTheirMode) {
  namespace fs = std::filesystem;
  const Scratch scratch;
  const std::string file = scratch.write("store/table.csv", "old");
  fs::create_symlink("store/table.csv", scratch.path("near"));
  fs::create_symlink(scratch.path("near"), scratch.path("far"));
  for (const fs::perms mode : {fs::perms{0600}, fs::perms{0664}, fs::perms{0750}}) {
    fs::permissions(file, mode);
    write_file(scratch.path("far"), "new");
    EXPECT_EQ(fs::status(file).permissions(), mode);
  }
  EXPECT_EQ(scratch.read("store/table.csv"), "new");
  fs::create_symlink("store/absent.csv", scratch.path("dangling"));
  write_file(scratch.path("dangling"), "first");
  EXPECT_EQ(scratch.read("store/absent.csv"), "first");
  fs::create_symlink("loop", scratch.path("loop"));
  EXPECT_THROW(write_file(scratch.path("loop"), ""), InputError);
  for (const char* link : {"near", "far", "dangling", "loop"})
    EXPECT_TRUE(fs::is_symlink(scratch.path(link))) << link;
}

}  // namespace morphic::test

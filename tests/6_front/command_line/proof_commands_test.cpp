#include <fmt/format.h>

#include "support/environment.hpp"

namespace morphic::test {

TEST(ProveCommand, WritesRowsFilesAndExitCodes) {
  const Scratch scratch;
  const std::string script = scratch.write("s.txt",
                                           "\xEF\xBB\xBF"
                                           "def even \"Ek n=2*k\":\r\neval all \"An $even(n)\";\r\n");
  const Outcome outcome =
      shell("morphic prove " + script + " -e 'eval some \"En $even(n) & n>2\"' --out " + scratch.path("out"));
  const auto rows = parse_table(outcome.out);
  ASSERT_EQ(rows.size(), 3U);
  EXPECT_TRUE(outcome.out.starts_with("name,result,states,seconds,witness\neven,automaton,2,"));
  EXPECT_EQ(rows[1].at("result") + rows[1].at("witness") + rows[2].at("result") + rows[2].at("witness"),
            "FALSEn=1TRUEn=4");
  EXPECT_EQ(outcome.exit_code, 0);
  EXPECT_EQ(scratch.read("out/even.txt"), "msd_2\n\n0 1\n0 -> 0\n1 -> 1\n\n1 0\n0 -> 0\n1 -> 1\n");
  EXPECT_EQ(scratch.read("out/all.txt"), "false");
  EXPECT_EQ(shell("morphic prove --expect-true " + script).exit_code, 1);
  EXPECT_EQ(shell("echo 'eval ../x \"1=1\";' | morphic prove --out " + scratch.path("out")).exit_code, 2);
  EXPECT_EQ(shell("morphic prove -e 'def x \"x=1000003*z\"' --timeout 0.05").exit_code, 3);
  EXPECT_TRUE(contains(
      shell("morphic prove " + script + " --library " + scratch.path() + " --out " + scratch.path("new")).err,
      "never written to"));
}

TEST(ProveCommand, HasAPromptAtATerminal) {
  const Scratch scratch;
  const std::string keys = scratch.write("keys", "def big \"x>\n5\";\neval e \"Ex $big(x)\"\nexit\n");
  const Outcome outcome = shell("(sleep 1; cat " + keys + "; sleep 1) | XDG_STATE_HOME=" + scratch.path() +
                                " script -qec 'morphic prove' /dev/null");
  EXPECT_TRUE(contains(outcome.out, "e: TRUE; x=6"));
  EXPECT_TRUE(contains(scratch.read("morphic/history"), "big"));
}

TEST(NumerationCommand, ConvertsAndExportsALibraryThatProveReads) {
  const Scratch scratch;
  EXPECT_EQ(shell("morphic numeration kimberling --encode 21 --decode 1000").out,
            "n,representation\n21,212\n22,1000\n");
  EXPECT_TRUE(contains(shell("morphic numeration kimberling --decode 22").err, "not a valid representation"));
  ASSERT_EQ(shell("morphic numeration '0->01,1->0010' --name U --export " + scratch.path()).exit_code, 0);
  const std::string sentence = " -e 'eval e \"?msd_U Ei U[i]=@1 & U[i+2]=@1\"'";
  for (const std::string& source : {"--library " + scratch.path(), std::string("--word 'U=0->01,1->0010'")}) {
    EXPECT_EQ(parse_table(shell(fmt::format("morphic prove {}{}", source, sentence)).out).at(0).at("witness"),
              "i=7");
  }
}

TEST(ProveCommand, SavesTheSystemThatAResultIsIn) {
  const Scratch scratch;
  const std::string out = scratch.path("out");
  ASSERT_EQ(
      shell("morphic prove --word 'W=0->001,1->0' -e 'def ones \"?msd_W W[n]=@1\"' --out " + out).exit_code,
      0);
  EXPECT_TRUE(
      contains(shell("morphic prove -e 'eval first \"?msd_W En $ones(n)\"' --library " + out).out, "n=2"));
  EXPECT_TRUE(contains(shell("morphic draw " + out + "/ones.txt").out, "msd_W"));

  const auto no_adder =
      shell("morphic prove --word 'V=0->0111,1->0' -e 'def v \"?msd_V V[n]=@1\"' --out " + out);
  EXPECT_EQ(no_adder.exit_code, 0);
  EXPECT_TRUE(contains(no_adder.err, "msd_V is not saved"));
  EXPECT_TRUE(contains(scratch.read("out/v.txt"), "msd_V"));
}

TEST(DrawCommand, KeepsUsersTextAsText) {
  const Scratch scratch;
  const std::string file = scratch.write("a\"b\\N<&.txt", "msd_fib\n5 0\n0 -> 5\n1 -> 2\n2 1\n0 -> 5\n");
  ASSERT_EQ(shell("morphic draw '" + file + "' --out " + scratch.path("a.svg")).exit_code, 0);
  EXPECT_TRUE(contains(scratch.read("a.svg"), "a&quot;b\\N&lt;&amp;"));
  EXPECT_TRUE(contains(shell("morphic draw '" + file + "'").out, "1 [label=\"2\", shape=doublecircle]"));
  EXPECT_TRUE(contains(
      shell("PATH=${PATH%%:*} morphic draw '" + file + "' --out " + scratch.path("a.png")).err, "Graphviz"));
}

TEST(Flags, MayBeSwitchedOffByAValue) {
  const std::string prove = "morphic prove -e 'eval no \"1=2\"' --expect-true";
  for (const char* value : {"=false", "=No", "=0", "=off", " --expect-true=false"})
    EXPECT_EQ(shell(prove + value).exit_code, 0) << value;
  for (const char* value : {"", "=true", "=YES", "=1"}) EXPECT_EQ(shell(prove + value).exit_code, 1) << value;
  EXPECT_TRUE(contains(shell(prove + "=maybe").err, "--expect-true: 'maybe' is neither true nor false"));
  EXPECT_TRUE(shell("morphic complexity fibonacci --to 2 --pieces=false").out.starts_with("n,complexity"));
}

TEST(ProveCommand, IgnoresAnEmptyOrRelativeStateFolder) {
  for (const char* state : {"", "state"}) {
    const Scratch home;
    const Scratch current;
    shell(
        fmt::format("cd {}; (sleep 1; echo exit; sleep 1) | HOME={} XDG_STATE_HOME={} script -qec 'morphic "
                    "prove' /dev/null",
                    current.path(), home.path(), state));
    EXPECT_TRUE(contains(home.read(".local/state/morphic/history"), "exit"));
    EXPECT_TRUE(std::filesystem::is_empty(current.path()));
  }
}

}  // namespace morphic::test

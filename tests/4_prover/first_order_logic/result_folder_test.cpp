#include <fmt/format.h>

#include "support/environment.hpp"
#include "support/proving.hpp"

namespace morphic::test {

namespace {

Outcome prove_into(const Scratch& folder, const std::string& script, const std::string& options = "") {
  return shell(fmt::format("morphic prove --out {} {} -e 'def odd \"Ek n=2*k+1\"; {}'", folder.path(),
                           options, script));
}

}  // namespace

TEST(LooseFiles, AWordIsNotReadAsAPredicate) {
  const Scratch scratch;
  const std::string word = "msd_2\n0 0\n0 -> 0\n1 -> 1\n1 7\n0 -> 0\n1 -> 1\n";
  scratch.write("X.txt", word);
  EXPECT_TRUE(contains(Session({scratch.path()}).eval("$X(1)").detail, "holds a word, indexed as X[n]"));
  EXPECT_TRUE(Session({scratch.path()}).holds("X[1]=@7"));
  scratch.write("Automata Library/X.txt", word);
  EXPECT_TRUE(Session({scratch.path()}).holds("$X(1)"));
}

TEST(LooseFiles, AreNotFoundUnderAnotherCase) {
  const Scratch scratch;
  scratch.write("which.txt", "msd_2\n0 1\n* -> 0\n");
  std::filesystem::create_symlink("which.txt", scratch.path("WHICH.txt"));  // as on a disk that ignores case
  EXPECT_TRUE(Session({scratch.path()}).holds("$which(1)"));
  EXPECT_TRUE(contains(Session({scratch.path()}).eval("$WHICH(1)").detail, "no automaton 'WHICH'"));
}

TEST(ResultFolders, KeepAPredicateAndAWordOfOneName) {
  const std::string predicate = "def X \"Ek n=2*k\";";
  for (const std::string value : {"7", "1"}) {
    const std::string word = fmt::format("combine X odd={};", value);
    const std::string stale = "def X \"n=5\"; combine X X=1;";
    for (const std::vector<std::string>& runs :
         std::vector<std::vector<std::string>>{{predicate + word},
                                               {word + predicate},
                                               {predicate, word},
                                               {word, predicate},
                                               {stale, word, predicate}}) {
      const Scratch folder;
      for (const std::string& script : runs) ASSERT_EQ(prove_into(folder, script).exit_code, 0);
      EXPECT_TRUE(
          Session({folder.path()}).holds("An ($X(n) <=> ~$odd(n)) & ($odd(n) <=> X[n]=@" + value + ")"))
          << runs[0];
    }
  }
}

TEST(ResultFolders, ReplaceARedefinedResultAndRememberItsKind) {
  const Scratch folder;
  prove_into(folder, "def T \"n=1\"; combine W T;");
  EXPECT_EQ(prove_into(folder, "def T \"n=3\"; combine W odd;").err, "");
  EXPECT_EQ(folder.read("W.txt"), folder.read("odd.txt"));
  Session session({folder.path()});
  EXPECT_TRUE(session.holds("$T(3) & T[3]=@0 & T[1]=@1"));  // Thue-Morse is not hidden by the predicate
  EXPECT_TRUE(contains(session.eval("$W(1)").detail, "holds a word"));
  EXPECT_TRUE(contains(session.eval("odd[1]=@1").detail, "holds a predicate"));
}

TEST(ResultFolders, KeepApartNamesThatDifferInCaseAndSpareOtherFiles) {
  const Scratch folder;
  folder.write("script.txt", "# mine\ndef script \"n=2\";\n");
  prove_into(folder, "def which \"n=1\"; combine WHICH odd=7;", folder.path("script.txt"));
  prove_into(folder, "def Which \"n=4\";");
  EXPECT_TRUE(Session({folder.path()}).holds("$which(1) & $Which(4) & WHICH[3]=@7 & $script(2)"));
  EXPECT_TRUE(folder.read("script.txt").starts_with("# mine"));
  std::set<std::string> paths;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(folder.path()))
    EXPECT_TRUE(paths.insert(lowercase(entry.path().string())).second) << entry.path();
}

TEST(ResultFolders, DoNotChangeTheSystemUnderEarlierResults) {
  const Scratch folder;
  const std::string five = "def five \"?msd_W n=5\";";
  ASSERT_EQ(prove_into(folder, five, "--word W=tribonacci").exit_code, 0);
  for (const Outcome& outcome : {prove_into(folder, "def six \"?msd_W n=6\";", "--word W=fibonacci"),
                                 shell("morphic numeration fibonacci --name W --export " + folder.path())}) {
    EXPECT_EQ(outcome.exit_code, 2);
    EXPECT_TRUE(contains(outcome.err, "five.txt' is in another system named msd_W"));
  }
  EXPECT_TRUE(Session({folder.path()}).holds("?msd_W $five(5)"));
  ASSERT_EQ(prove_into(folder, five, "--word 'W=0->0111,1->0'").exit_code, 0);  // it has no adder
  EXPECT_TRUE(Session({folder.path()}).holds("?msd_W $five(5)"));
}

TEST(ResultFolders, OneGuessDoesNotSpoilAnother) {
  const Scratch folder;
  const auto guess = [&](const std::string& arguments) {
    return shell("cd " + folder.path() + "; morphic guess --numeration msd_2 " + arguments);
  };
  for (int run = 0; run < 2; ++run) {
    ASSERT_EQ(guess("--recurrence 'g(0)=0; g(n)=g(n-1)+1' --out a-1.txt").exit_code, 0);
    ASSERT_EQ(guess("--recurrence 'g(0)=0; g(n)=g(n-1)+2' --out a-2.txt").exit_code, 0);
  }
  EXPECT_FALSE(std::filesystem::exists(folder.path("g__.txt")));
  EXPECT_EQ(
      shell("cd " + folder.path() + "; morphic prove --library . --expect-true a-?_proof.txt").exit_code, 0);
  ASSERT_EQ(guess("--recurrence 'g(0)=0; g(n)=1-g(n-1)' --kind sequence --out P.txt").exit_code, 0);
  EXPECT_TRUE(contains(Session({folder.path()}).eval("$P(1)").detail, "holds a word"));
  EXPECT_TRUE(contains(guess("--data g.txt --out ./g.txt").err, "--out is the --data file"));
  EXPECT_TRUE(
      contains(guess("--recurrence 'g(0)=0; g(n)=g(n-1)+1' --out msd_2.txt").err, "a file of the system"));
}

}  // namespace morphic::test

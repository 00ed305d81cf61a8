#include <fmt/format.h>

#include "support/environment.hpp"
#include "support/proving.hpp"

namespace morphic::test {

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

}  // namespace morphic::test

#include "support/environment.hpp"

namespace morphic::test {

TEST(FormulaCommand, GivesRowsInAPipeAndWordsAsATable) {
  EXPECT_EQ(
      shell("morphic formula kimberling").out,
      "change,lengths,recurrence,status\n1,0,,proved\n1,3 9 25,3 0 -2,proved\n-1,4 12 33,3 0 -2,proved\n");
  EXPECT_TRUE(contains(shell("morphic formula kimberling --format json").out, R"("lengths": "4 12 33")"));
  const auto words = [](const std::string& word) {
    return shell("morphic formula --format table " + word).out;
  };
  EXPECT_TRUE(contains(words("kimberling"), "2 if a(k) <= n < b(k) for some k, and 1 otherwise"));
  EXPECT_TRUE(contains(words("kimberling"), "a begins 3, 9, 25 and obeys a(k) = 3a(k-1) - 2a(k-3)"));
  EXPECT_TRUE(contains(words("'a->ab,b->ba' --start b --coding 'a->0,b->11'"),
                       "a->ab, b->ba from b, under the coding a->0, b->11."));
  EXPECT_TRUE(contains(words("tribonacci"), "p(n) = 2n+1 for all n >= 0\n"));
  EXPECT_TRUE(contains(words("fibonacci"), "p(n) = n+1 for all n >= 0, so the word is Sturmian"));
  EXPECT_TRUE(contains(words("chacon"), "p(n) = 2n-1 for all n >= 2\n  p(n) = n+1 for 0 <= n <= 2"));
  EXPECT_TRUE(contains(words("'0->0111,1->0'"), "p(n+1) - p(n) = 1 + #a - #b"));
}

TEST(FormulaCommand, KeepsLettersAsTextInLatex) {
  const std::string latex = shell("morphic formula 'a_1->{a_1,α}; α->{a_1}' --format latex").out;
  EXPECT_TRUE(latex.starts_with("\\documentclass"));
  EXPECT_TRUE(contains(latex, R"(\texttt{a}}{}_{1}} \mapsto)"));
  EXPECT_TRUE(contains(latex, R"({\alpha})"));
  EXPECT_TRUE(contains(shell("morphic formula '&->&^,^->&' --format latex").out, R"(\texttt{\symbol{38}})"));
  EXPECT_TRUE(contains(shell("morphic formula 'я->яa,a->я' --format latex").out, "[U+044F]"));
  EXPECT_EQ(shell("morphic complexity kimberling --to 3 --format latex").exit_code, 2);
}

TEST(FormulaCommand, SaysWhyAWordHasNone) {
  const Outcome cantor = shell("morphic formula cantor");
  EXPECT_EQ(cantor.exit_code, 3);
  EXPECT_EQ(cantor.out, "");
  EXPECT_TRUE(contains(cantor.err, "unbounded powers"));
}

TEST(FormulaCommand, LeadsTheAnalysisAndIsDrawnOverTheMeasuredRatios) {
  const Scratch scratch;
  EXPECT_TRUE(shell("morphic analyze kimberling --out " + scratch.path()).out.starts_with("Theorem\n"));
  EXPECT_TRUE(contains(scratch.read("formula.csv"), "1,3 9 25,3 0 -2,proved"));
  EXPECT_TRUE(contains(scratch.read("ratio.csv"), "formula (proved)"));
  const std::string html = scratch.read("report.html");
  EXPECT_EQ(html.find("<h2>"), html.find("<h2>Theorem"));
}

TEST(FormulaCommand, NamesNoSequenceAfterTheMorphismOrALetter) {
  const std::string latex = shell("morphic formula '0->0121,1->2300,2->13,3->0221' --format latex").out;
  EXPECT_TRUE(contains(latex, "\\item $i$"));
  for (const char* name : {"h", "k", "m", "n", "p", "x"})
    EXPECT_FALSE(contains(latex, fmt::format("\\item ${}$", name)));
  EXPECT_TRUE(contains(shell("morphic formula 'a->aab,b->aa' --format table").out, "if c(k) <= n < d(k)"));
}

}  // namespace morphic::test

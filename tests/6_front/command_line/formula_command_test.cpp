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
  EXPECT_TRUE(contains(words("kimberling"), "p(n) = 2n - c(k) for a(k) <= n <= b(k)"));
  EXPECT_TRUE(contains(words("kimberling"), "a begins 3, 9, 25 and obeys a(k) = 3a(k-1) - 2a(k-3)"));
  EXPECT_TRUE(contains(words("'a->ab,b->ba' --start b --coding 'a->0,b->11'"),
                       "a->ab, b->ba from b, under the coding a->0, b->11."));
  EXPECT_TRUE(contains(words("tribonacci"), "p(n) = 2n + 1 for all n >= 0\n"));
  EXPECT_TRUE(contains(words("fibonacci"), "p(n) = n + 1 for all n >= 0, so the word is Sturmian"));
  EXPECT_TRUE(contains(words("chacon"), "p(n) = 2n - 1 for all n >= 2\n  p(0) = 1, p(1) = 2"));
  EXPECT_TRUE(contains(words("'a->ab,b->cdea,c->dbc,d->baac,e->ac'"), "p(n+1) - p(n) = 4 - #f + #g"));
}

TEST(FormulaCommand, GivesEachMeasureItsColumns) {
  EXPECT_EQ(shell("morphic formula kimberling --of periods --min-exponent 5").out,
            "periods,lengths,recurrence,status\n8 22 60,40 112 308,3 0 -2,proved\n");
  EXPECT_EQ(shell("morphic formula thue-morse --of recurrence").out,
            "lengths,values,recurrence,status\n1 2,2 7,,proved\n3 4,8 17,3 -2,proved\n");
  EXPECT_TRUE(contains(shell("morphic formula cantor --of recurrence").out, ",inf,,proved"));
  EXPECT_EQ(shell("morphic formula cantor --of bispecial").exit_code, 3);
  for (const char* faulty : {"--of colour", "--min-exponent 3", "--of periods --min-exponent 3/2"})
    EXPECT_EQ(shell(std::string("morphic formula kimberling ") + faulty).exit_code, 2) << faulty;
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
  const Outcome quadratic = shell("morphic formula aab");
  EXPECT_EQ(quadratic.exit_code, 3);
  EXPECT_EQ(quadratic.out, "");
  EXPECT_TRUE(contains(quadratic.err, "of the order of n^2"));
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
  EXPECT_TRUE(contains(shell("morphic formula 'a->aab,b->aa' --format table").out, "for c(k) <= n <= d(k)"));
}

}  // namespace morphic::test

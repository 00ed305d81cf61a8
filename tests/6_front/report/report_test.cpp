#include <cmath>
#include "core/strings.hpp"

#include "output/plot.hpp"
#include "report/html.hpp"
#include "support/environment.hpp"

namespace morphic::test {

TEST(Plots, UsersTextIsShownAndNeverRun) {
  const Scratch scratch;
  const std::string text = "a'b \"`touch " + scratch.path("ran") + "`\" @x_1^2 <i>\nplot x";
  const Plot plot{text,
                  {text, true},
                  {text},
                  {{text, Series::Style::line, {{0, 1}, {1000, 2}}}, {text, Series::Style::level, {{0, 1}}}}};
  const std::string svg = render(plot, "svg", {}).value_or("");
  EXPECT_FALSE(std::filesystem::exists(scratch.path("ran")));
  EXPECT_TRUE(contains(svg, "@x_1^2 &lt;i>"));
  EXPECT_TRUE(contains(svg, ">1000<"));
}

TEST(Reports, EscapeTextAndFetchNothing) {
  const Analysis analysis = analyze(make_text(Alphabet({"<script>", "&"}), {0, 1, 1, 0, 1, 1}), {});
  const std::string html = html_report(analysis, report_of(analysis), {{"<b>", "\"", "<svg onload='x'/>"}});
  for (const char* raw : {"<script>", "<b>", "<svg", "http"})
    EXPECT_EQ(html.find(raw), std::string::npos) << raw;
  EXPECT_TRUE(contains(html, "&lt;script&gt;"));
}

TEST(Reports, HoldTheFindingsFirstAndEveryPicture) {
  const Scratch scratch;
  ASSERT_EQ(shell("morphic analyze kimberling --out " + scratch.path()).exit_code, 0);
  const std::string html = scratch.read("report.html");
  EXPECT_LT(html.find("(30+sqrt(3))/23"), html.find("<img"));
  for (const std::string name : {"ratio", "right-special", "exponents", "convergence", "automaton"})
    EXPECT_TRUE(contains(scratch.read(name + ".svg"), "</svg>")) << name;
  EXPECT_TRUE(contains(html, "alt=\"The word's automaton\""));
  EXPECT_EQ(scratch.read("complexity.csv"), shell("morphic complexity kimberling --to 1000").out);
}

TEST(Reports, WithoutGnuplotOrGraphvizStillHaveTheirTables) {
  const Scratch scratch;
  const Outcome outcome = shell("PATH=${PATH%%:*} morphic analyze fibonacci --out " + scratch.path());
  EXPECT_EQ(outcome.exit_code, 0);
  for (const char* package : {"install gnuplot-nox", "install graphviz"}) {
    EXPECT_TRUE(contains(outcome.err, package));
    EXPECT_TRUE(contains(scratch.read("report.html"), package));
  }
  EXPECT_TRUE(contains(scratch.read("constants.csv"), "(5+sqrt(5))/2"));
}

TEST(Reports, AreWrittenForEveryKindOfWord) {
  // Each word with its numbers of factors of lengths 1 and 2.
  const std::vector<std::pair<std::string, std::string>> words{{"'0->00'", "1 1"},
                                                               {"'a->aab,b->b'", "2 4"},
                                                               {"ternary-thue-morse", "3 6"},
                                                               {"thue-morse --coding '0->ab,1->'", "2 2"},
                                                               {"fibonacci --length 2", "2 1"},
                                                               {"pell --length 1e40", "2 3"}};
  for (const auto& [word, counts] : words) {
    SCOPED_TRACE(word);
    const Scratch scratch;
    const Outcome outcome = shell("morphic analyze " + word + " --out " + scratch.path());
    ASSERT_EQ(outcome.exit_code, 0) << outcome.err;
    const auto rows = parse_table(scratch.read("complexity.csv"));
    EXPECT_EQ(rows.at(1).at("complexity") + " " + rows.at(2).at("complexity"), counts);
    EXPECT_TRUE(contains(scratch.read("report.html"), "1, " + replace_all(counts, " ", ", ")));
    EXPECT_TRUE(contains(scratch.read("report.html"), "</html>"));
    EXPECT_TRUE(contains(scratch.read("right-special.svg"), "</svg>"));
  }
  const Scratch scratch;
  ASSERT_EQ(shell("morphic analyze fibonacci --length 1 --out " + scratch.path()).exit_code, 0);
  EXPECT_EQ(parse_table(scratch.read("complexity.csv")).at(1).at("complexity"), "1");
}

TEST(Reports, AFullDiskLeavesTheEarlierOnesWhole) {
  const Scratch scratch;
  scratch.write("complexity.csv", "earlier");
  EXPECT_EQ(shell("ulimit -f 4; morphic analyze pell --out " + scratch.path() + " >/dev/null").exit_code, 3);
  EXPECT_EQ(scratch.read("complexity.csv"), "earlier");
}

TEST(Reports, SurviveAFailingGnuplotOrGraphviz) {
  const Scratch scratch;
  const std::string gnuplot = shell("command -v gnuplot").out;
  scratch.write("bin/gnuplot",
                "#!/bin/sh\nsed s/pdfcairo/absent/ | " + gnuplot);  // as one built without cairo
  scratch.write("bin/dot", "#!/bin/sh\necho no layout engine >&2; exit 1\n");
  scratch.write("e.toml",
                "words = 'pell'\n[[plot]]\nkind = 'ratio'\nto = 99\n[[plot]]\nkind = 'exponents'\nto = 99\n");
  const Outcome outcome =
      shell("set -e; cd " + scratch.path() +
            "; chmod +x bin/*; PATH=$PWD/bin:$PATH; morphic analyze pell --out r; morphic run e.toml");
  EXPECT_EQ(outcome.exit_code, 0);
  EXPECT_TRUE(contains(outcome.err, ".pdf file is not written, since gnuplot failed"));
  EXPECT_TRUE(contains(scratch.read("r/report.html"), "<img"));
  EXPECT_TRUE(contains(scratch.read("r/report.html"), "no layout engine"));
  EXPECT_FALSE(std::filesystem::exists(scratch.path("r/ratio.pdf")));
  EXPECT_TRUE(contains(scratch.read("e/exponents.svg"), "</svg>"));
  EXPECT_TRUE(contains(scratch.read("e/e.manifest.json"), "exponents.csv"));
}

// The Rauzy fractal of the Tribonacci word is bounded, and its tiles have areas in the ratio of the
// frequencies.
TEST(Reports, ShowTheDiscrepancyAndTheRauzyFractalOfACubicPisotWord) {
  const Scratch scratch;
  const Outcome outcome = shell("morphic analyze tribonacci --all --out " + scratch.path("cubic"));
  EXPECT_TRUE(contains(outcome.out, "count(n) - n/r from -0.4612128949534094 to 0.7767464139915240"));
  std::map<std::string, double> shares;
  for (const Record& point : parse_table(scratch.read("cubic/rauzy-fractal.csv"))) {
    ASSERT_LT(std::hypot(std::stod(point.at("x")), std::stod(point.at("y"))), 2);
    shares[point.at("series")] += 1.0 / 12'000;
  }
  EXPECT_NEAR(shares.at("before 0") / shares.at("before 1"), 1.839, 0.01);
  for (const Record& point : parse_table(scratch.read("cubic/discrepancy-plot.csv")))
    ASSERT_NEAR(std::stod(point.at("y")), (0.776747 - 0.461213) / 2, (0.776747 + 0.461213) / 2);
  shell("morphic analyze fibonacci --out " + scratch.path("quadratic"));
  EXPECT_FALSE(std::filesystem::exists(scratch.path("quadratic/rauzy-fractal.csv")));
}

}  // namespace morphic::test

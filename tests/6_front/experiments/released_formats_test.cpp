// These tests open the files that each release read or wrote. The files are never regenerated.

#include <nlohmann/json.hpp>
#include <span>

#include "core/text_input.hpp"
#include "support/environment.hpp"
#include "support/proving.hpp"

namespace morphic::test {
namespace {

std::string released(const std::string& name, const std::string& version = "1.0.0") {
  return MORPHIC_SOURCE_DIR "/tests/samples/" + version + "/" + name;
}

/// Runs a release's experiment on top of its half-finished journal, whose rows must all be kept.
void resume_released_experiment(const std::string& version, const Scratch& out, const std::string& progress) {
  const std::string journal = read_text(released("survey.1-of-2.journal", version));
  out.write("survey.1-of-2.journal", journal);
  const Outcome outcome =
      shell("morphic run '" + released("experiment.toml", version) + "' --out " + out.path());
  ASSERT_EQ(outcome.exit_code, 0) << outcome.err;
  EXPECT_TRUE(contains(outcome.err, progress));
  const auto stored = lines_of(journal);
  for (const std::string_view row : std::span(stored).subspan(1))
    EXPECT_TRUE(contains(out.read("survey.csv"), std::string(row) + "\n"));
}

void expect_released_manifest(const std::string& version, const Scratch& out) {
  const auto then =
      nlohmann::json::parse(read_text(released("results/experiment.manifest.json", version))).flatten();
  const auto now = nlohmann::json::parse(out.read("experiment.manifest.json")).flatten();
  for (const auto& item : then.items()) {
    const std::string& key = item.key();
    ASSERT_TRUE(now.contains(key)) << key;
    if (key.ends_with("_length")) {  // The program chooses how far to measure.
      EXPECT_TRUE(is_natural(now[key].get<std::string>())) << key;
    } else if (key.ends_with("/engine")) {
      EXPECT_TRUE(now[key] == item.value() || now[key] == "graph" || now[key] == "suffix-array" ||
                  now[key] == "formula")
          << key;
    } else {
      EXPECT_EQ(now[key], key == "/version" ? nlohmann::json(MORPHIC_VERSION) : item.value()) << key;
    }
  }
}

}  // namespace

TEST(ReleasedFormats, AnExperimentResumesItsJournalAndKeepsItsManifest) {
  const Scratch out;
  resume_released_experiment("1.0.0", out, "2 words are done, and 2 remain");
  for (const auto& [table, column] : std::map<std::string, std::string>{
           {"survey.csv", "word"}, {"complexity.csv", "complexity"}, {"prefix.csv", "length"}}) {
    const auto then = parse_table(read_text(released("results/" + table)));
    const auto now = parse_table(out.read(table));
    ASSERT_EQ(now.size(), then.size()) << table;
    for (std::size_t row = 0; row < then.size(); ++row) EXPECT_EQ(now[row].at(column), then[row].at(column));
  }
  expect_released_manifest("1.0.0", out);
}

TEST(ReleasedFormats, TheFurtherKeysOfExperimentsAndSurveysGiveTheSameCells) {
  const Scratch out;
  resume_released_experiment("1.1.0", out, "5 words are done, and 5 remain");
  for (const std::string table : {"abelian", "constants", "drawn", "factors", "forbidden", "formula", "guess",
                                  "palindromes", "rauzy", "recurrence", "returns", "survey"}) {
    const auto then = parse_table(read_text(released("results/" + table + ".csv", "1.1.0")));
    const auto now = parse_table(out.read(table + ".csv"));
    ASSERT_EQ(now.size(), then.size()) << table;
    for (std::size_t row = 0; row < then.size(); ++row) {
      for (const auto& [column, cell] : then[row]) {
        if (cell == "identified") continue;  // That status was not earned.
        if (column == "agreements") {        // There are more formulas to compare now.
          EXPECT_GE(parse_integer(now[row].at(column)), parse_integer(cell));
          continue;
        }
        EXPECT_EQ(now[row].at(column), cell) << table;
      }
    }
  }
  expect_released_manifest("1.1.0", out);
}

TEST(ReleasedFormats, TheRecordOfKindsKeepsAWordFromBeingReplacedByAPredicate) {
  const Scratch out;
  std::filesystem::copy(released("prove", "1.1.0"), out.path());
  ASSERT_EQ(shell(R"(morphic prove -e 'def B "n=3"' --out )" + out.path()).exit_code, 0);
  Session session({out.path()});
  EXPECT_EQ(session.eval("B[n]=@1 & $odd(n) & n<14").detail, "n = 1, 7, 11, 13");
  EXPECT_TRUE(session.holds("$B(3)"));
}

TEST(ReleasedFormats, AGuessedAutomatonIsProvedAgainByItsScript) {
  const Outcome outcome = shell("morphic prove --expect-true --library '" + released("guess", "1.1.0") +
                                "' '" + released("guess/g_proof.txt", "1.1.0") + "'");
  EXPECT_EQ(outcome.exit_code, 0) << outcome.err;
  EXPECT_TRUE(contains(outcome.out, "TRUE"));
}

TEST(ReleasedFormats, TheResultsOfProveAreALibrary) {
  Session session({released("prove")});
  for (const char* sentence :
       {"An $even(n) <=> Ek n=2*k", "An P[n]=@7 <=> $even(n)", "An B[n]=@1 <=> $even(n)", "Ex,y $pair(x,y)",
        "?msd_W $ones(1) & ~$ones(2) & ~$ones(3) & An $ones(n) => ~$ones(n+1) & ($ones(n+2) ^ $ones(n+3))"})
    EXPECT_TRUE(session.holds(sentence)) << sentence;
  EXPECT_FALSE(library_of(session.prover).predicate("some")->is_empty());
  EXPECT_TRUE(library_of(session.prover).predicate("all")->is_empty());
}

TEST(ReleasedFormats, AnExportedSystemHasItsAdderAndItsWord) {
  Session session({released("export")});
  EXPECT_EQ(session.eval("?msd_U U[n]=@1 & n<17").detail, "n = 2, 5, 9, 12, 16");  // 0010010 0010010 001
  EXPECT_EQ(session.eval("?msd_U x+x+3=1001").detail, "x = 499");
}

}  // namespace morphic::test

// Files that release 1.0.0 read or wrote. They are never regenerated.

#include <nlohmann/json.hpp>
#include <span>

#include "core/text_input.hpp"
#include "support/environment.hpp"
#include "support/proving.hpp"

namespace morphic::test {
namespace {

std::string released(const std::string& name) { return MORPHIC_SOURCE_DIR "/tests/samples/1.0.0/" + name; }

}  // namespace

TEST(ReleasedFormats, AnExperimentResumesItsJournalAndKeepsItsManifest) {
  const Scratch out;
  const std::string journal = read_text(released("survey.1-of-2.journal"));
  out.write("survey.1-of-2.journal", journal);
  const Outcome outcome = shell("morphic run '" + released("experiment.toml") + "' --out " + out.path());
  ASSERT_EQ(outcome.exit_code, 0) << outcome.err;
  EXPECT_TRUE(contains(outcome.err, "2 words are done, and 2 remain"));
  const auto stored = lines_of(journal);
  for (const std::string_view row : std::span(stored).subspan(1))
    EXPECT_TRUE(contains(out.read("survey.csv"), std::string(row) + "\n"));
  for (const auto& [table, column] : std::map<std::string, std::string>{
           {"survey.csv", "word"}, {"complexity.csv", "complexity"}, {"prefix.csv", "length"}}) {
    const auto then = parse_table(read_text(released("results/" + table)));
    const auto now = parse_table(out.read(table));
    ASSERT_EQ(now.size(), then.size()) << table;
    for (std::size_t row = 0; row < then.size(); ++row) EXPECT_EQ(now[row].at(column), then[row].at(column));
  }

  const auto then = nlohmann::json::parse(read_text(released("results/experiment.manifest.json"))).flatten();
  const auto now = nlohmann::json::parse(out.read("experiment.manifest.json")).flatten();
  for (const auto& item : then.items()) {
    const std::string& key = item.key();
    ASSERT_TRUE(now.contains(key)) << key;
    if (key.ends_with("_length")) {  // how far to measure is the program's choice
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

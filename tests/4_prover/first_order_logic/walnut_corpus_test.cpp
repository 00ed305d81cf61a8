// The prover must agree with Walnut's own test cases, and with its answers to the paper's commands.

#include <algorithm>
#include <set>

#include "core/text_input.hpp"
#include "support/environment.hpp"
#include "support/proving.hpp"

namespace morphic::test {

using Kind = ProofResult::Kind;

class WalnutCorpus : public SharedDataTest {
 protected:
  /// Runs every `step`-th case of a tier from `first` on. Returns how many were answered. The rest must be
  /// errors in Walnut too.
  static int run_cases(const std::string& tier, std::size_t first, std::size_t step) {
    // Each rests on a defect that docs/proving.md lists, and has its right answer checked below.
    const std::set<std::string> defects{"153", "155", "521", "522", "603", "625"};
    std::map<std::string, std::string> tags;
    for (const Record& row : shared_table("walnut/tags.tsv")) tags[row.at("id")] = row.at("tags");
    const auto cases = shared_table("walnut/cases.tsv");
    int answered = 0;
    for (std::size_t i = first; i < cases.size(); i += step) {
      const Record& row = cases[i];
      if (row.at("tier") != tier || defects.contains(row.at("id"))) continue;
      SCOPED_TRACE(row.at("command"));
      Session session({shared("walnut/library")});
      const ProofResult result = session.last(row.at("command"));
      if (row.at("outcome") == "error" || !result.walnut_file) {
        EXPECT_EQ(result.kind, Kind::error);
        EXPECT_EQ(row.at("outcome"), "error") << result.detail;
        continue;
      }
      const std::string expected = read_text(shared("walnut/expected/" + row.at("id") + ".txt"));
      EXPECT_TRUE(session.same_automaton(result.walnut_file(), expected,
                                         tags[row.at("id")].find("dfao") != std::string::npos));
      ++answered;
    }
    return answered;
  }

  static std::map<std::string, Record> paper_results() {
    std::map<std::string, Record> rows;
    for (const Record& row : shared_table("paper/results.tsv")) rows[row.at("name")] = row;
    return rows;
  }

  static void expect_answer(const ProofResult& result, const std::string& answer) {
    const std::map<std::string, Kind> kinds{
        {"TRUE", Kind::true_sentence}, {"FALSE", Kind::false_sentence}, {"ok", Kind::automaton}};
    EXPECT_EQ(result.kind, answer.starts_with("error") ? Kind::error : kinds.at(answer))
        << result.name << ": " << result.detail;
  }
};

TEST_F(WalnutCorpus, EvenCoreCasesPass) { EXPECT_GT(run_cases("core", 0, 2), 250); }
TEST_F(WalnutCorpus, OddCoreCasesPass) { EXPECT_GT(run_cases("core", 1, 2), 250); }
TEST_F(WalnutCorpus, ExtraCasesPass) { EXPECT_GT(run_cases("extra", 0, 1), 140); }

TEST_F(WalnutCorpus, CasesThatRestOnDefectsGetTheRightAnswer) {
  Session session;
  const auto same = [&](const std::string& a, const std::string& b) {
    return session.last(a).walnut_file() == session.last(b).walnut_file();
  };
  EXPECT_TRUE(same("reg r {0,4,6,7} \".[5-6]*[3-6]\";", "reg r {0,4,6,7} \".6*(4|6)\";"));
  EXPECT_TRUE(same("reg r msd_5 \".[4-9]+.\";", "reg r msd_5 \".4+.\";"));
  EXPECT_EQ(session.eval("?msd_10 Ix x + y = z & z <= 5").detail, "none");
  EXPECT_EQ(session.eval("?msd_neg_10 Ix 2*x = y & y >5").detail, "none");

  // Walnut's concatenation accepts 1, although neither part is empty or 0.
  Session corpus({shared("walnut/library")});
  corpus.last("concat both test600 test600; def part \"?msd_fib $test600(n) & n<2\";");
  EXPECT_EQ(corpus.last("test part 5;").detail, "1");
  EXPECT_EQ(corpus.last("test both 1;").detail, "11");
  EXPECT_FALSE(corpus.holds("?msd_fib $test600(0)"));

  // Walnut's Ostrowski adder also accepts words that are no numbers.
  const Scratch scratch;
  const std::string adder = read_text(shared("walnut/expected/625.txt"));
  scratch.write("theirs.txt", "msd_s msd_s msd_s" + adder.substr(adder.find('\n')));
  Session ostrowski({scratch.path()});
  ostrowski.last("ost s [0 3 1] [1 2];");
  EXPECT_TRUE(ostrowski.holds("?msd_s Ax,y,z $theirs(x,y,z) <=> x+y=z"));
}

TEST_F(WalnutCorpus, TheRepairedScriptGives45TrueAndWalnutsAutomata) {
  Session session({shared("paper/library")});
  const auto results = session.prover.run(read_text(shared("paper/repaired.txt")));
  const auto expected = paper_results();
  EXPECT_EQ(results.size(), 83U);
  EXPECT_EQ(std::ranges::count(results, Kind::true_sentence, &ProofResult::kind), 45);
  int compared = 0;
  for (const ProofResult& result : results) {
    expect_answer(result, expected.at(result.name).at("repaired"));
    const auto file = shared("paper/expected/" + result.name + ".txt");
    if (!std::filesystem::exists(file) || !result.walnut_file) continue;
    EXPECT_TRUE(session.same_automaton(result.walnut_file(), read_text(file), result.name[0] <= 'Z'))
        << result.name;
    ++compared;
  }
  EXPECT_EQ(compared, 40);
  EXPECT_EQ(session.warnings, "");
}

TEST_F(WalnutCorpus, ThePrintedScriptHasOneFalseAndTwoErrors) {
  const auto results = Session({shared("paper/library"), shared("paper/expected")})
                           .prover.run(read_text(shared("paper/printed.txt")));
  const auto expected = paper_results();
  EXPECT_EQ(results.size(), 53U);
  for (const ProofResult& result : results) expect_answer(result, expected.at(result.name).at("as_printed"));
  EXPECT_EQ(std::ranges::count(results, Kind::false_sentence, &ProofResult::kind), 1);
  EXPECT_EQ(std::ranges::count(results, Kind::error, &ProofResult::kind), 2);
}

}  // namespace morphic::test

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <set>

#include "experiments/cost_plot.hpp"
#include "experiments/survey_words.hpp"
#include "support/brute_force.hpp"
#include "support/environment.hpp"

namespace morphic::test {
namespace {

constexpr const char* small_experiment =
    R"(words = ["fibonacci", {rules = "a->ab,b->ba", name = "=tm", coding = "a->0,b->1"}]
[[table]]
measure = "complexity"
at = [3, 1e30]
[[table]]
measure = "special"
at = [1, 2]
side = "both"
[[plot]]
kind = "ratio"
words = "kimberling"
to = "1e120"
)";

constexpr const char* small_survey = "[survey]\nletters = 2\nmax_image = 2\n";

Outcome run_in(const Scratch& scratch, const std::string& commands) {
  return shell("set -e; cd " + scratch.path() + "\n" + commands);
}

std::vector<Record> rows_written(const OutputSpec& table) {
  return parse_table(capture_csv([&](const TableOutput& output) {
    Request request{table.tasks[0].arguments,
                    {},
                    output,
                    [](std::string_view /*kind*/, const std::string& /*note*/) {},
                    table.words.at(0).make({})};
    table.tasks[0].write(request);
  }));
}

}  // namespace

TEST(Experiments, ATablesNameIsNoOptionOfItsCommand) {
  const Scratch scratch;
  scratch.write("e.toml",
                "[[table]]\nname = 'a-b'\nmeasure = 'guess'\nrecurrence = 'a(0)=0; a(n)=n-a(a(n-1))'\n");
  ASSERT_EQ(run_in(scratch, "morphic run e.toml --out .").exit_code, 0);
  EXPECT_EQ(parse_table(scratch.read("a-b.csv")).at(0).at("status"), "proved");
}

TEST(Experiments, GiveTheSameBytesTwiceAndRecordTheirInputs) {
  const Scratch scratch;
  scratch.write("e.toml", small_experiment);
  ASSERT_EQ(run_in(scratch, "morphic run e.toml --out a; morphic run e.toml --out b; diff -r -x '*.pdf' a b")
                .exit_code,
            0);
  const auto rows = parse_table(scratch.read("a/complexity.csv"));
  ASSERT_EQ(rows.size(), 4U);
  EXPECT_EQ(rows[1].at("complexity"), "1" + std::string(29, '0') + "1");
  EXPECT_EQ(rows[2].at("word") + " " + rows[2].at("complexity"), "'=tm 6");
  EXPECT_EQ(parse_table(scratch.read("a/special.csv")).size(), 5U);
  const auto manifest = nlohmann::json::parse(scratch.read("a/e.manifest.json"));
  EXPECT_EQ(manifest["version"], MORPHIC_VERSION);
  EXPECT_EQ(manifest["outputs"][0]["words"][1]["engine"], "graph");
  EXPECT_GT(parse_integer(manifest["outputs"][0]["words"][1]["prefix_length"].get<std::string>()),
            parse_integer("1e30"));
  EXPECT_TRUE(contains(scratch.read("a/ratio.svg"), "(30+sqrt(3))/23"));
  EXPECT_TRUE(scratch.read("a/ratio.pdf").starts_with("%PDF"));
}

TEST(Experiments, MistakesAreNamedBeforeAnythingIsWritten) {
  const Scratch scratch;
  const std::vector<std::pair<std::string, std::string>> cases{
      {"word = ['pell']", "did you mean 'words'"},
      {"[[table]]\nmesure = 'periods'", "e.toml:2:1: there is no key 'mesure' here; did you mean 'measure'"},
      {"[[table]]\nmeasure = 'period'", "did you mean 'periods'"},
      {"words = 'pell'\n[[table]]\nmeasure = 'periods'", "needs the key 'to'"},
      {"words = 'pel'", "did you mean 'pell'"},
      {"[[table]]\nmeasure = 'irvine'\nto = 3\nname = '../x'", "only letters"},
      {"[survey]\nletters = 2\nmax_imag = 2", "did you mean 'max_image'"},
      {"[[table]\n", "e.toml:1:"}};
  for (const auto& [text, message] : cases) {
    scratch.write("e.toml", text);
    const Outcome outcome = run_in(scratch, "morphic run e.toml");
    EXPECT_EQ(outcome.exit_code, 2);
    EXPECT_TRUE(contains(outcome.err, message));
  }
  EXPECT_FALSE(std::filesystem::exists(scratch.path("e")));
}

TEST(Surveys, AFamilyHasEachWordOnceUpToRenaming) {
  // Every morphism and start letter, told apart by the first images of the start and of the other letter.
  std::set<std::string> expected;
  const std::vector<std::string> images{"0",   "1",   "00",  "01",  "10",  "11",  "000",
                                        "001", "010", "011", "100", "101", "110", "111"};
  const auto swapped = [](std::string word) {
    for (char& c : word) c = c == '0' ? '1' : '0';
    return word;
  };
  for (const std::string& a : images) {
    for (const std::string& b : images) {
      for (const bool from_zero : {true, false}) {
        if (error_of([&] { parse_word(fmt::format("0->{},1->{}", a, b), from_zero ? "0" : "1"); }) !=
            "(no error)")
          continue;
        const std::string own = from_zero ? a : swapped(b);
        expected.insert(own + " " + (own.find('1') == std::string::npos ? "" : (from_zero ? b : swapped(a))));
      }
    }
  }
  EXPECT_EQ(survey_words({"s", "constants", "", Family{{2}, 3}}, {}, {}).size(), expected.size());
}

TEST(Surveys, AHardOrFaultyWordCostsOneRow) {
  const Scratch scratch;
  scratch.write("words.txt",
                "\xEF\xBB\xBF# my words\r\n0->01,1->1\r\na->ab,b->b\r\n0->02\r\n0->122,1->00,2->111\r\n");
  scratch.write("e.toml", "[survey]\nfile = 'words.txt'\nmax_memory = '200k'\n");
  EXPECT_TRUE(contains(run_in(scratch, "morphic run e.toml").err, "left out 1"));
  const auto rows = parse_table(scratch.read("e/survey.csv"));
  ASSERT_EQ(rows.size(), 3U);
  EXPECT_EQ(rows[0].at("result") + " " + rows[1].at("result") + " " + rows[2].at("result"),
            "done error limit");
  EXPECT_TRUE(contains(rows[1].at("detail"), "has no rule"));
}

TEST(Surveys, CompareTheFormulaOfPrimitiveWordsWithTheGraph) {
  const Scratch scratch;
  scratch.write("e.toml",
                "[survey]\nmeasure = 'formula'\nletters = 3\nmax_image = 3\nprimitive = true\nsample = 4\n");
  ASSERT_EQ(run_in(scratch, "morphic run e.toml").exit_code, 0);
  const auto rows = parse_table(scratch.read("e/survey.csv"));
  ASSERT_EQ(rows.size(), 4U);
  for (const Record& row : rows) {
    EXPECT_EQ(row.at("result") + " " + row.at("proved_constants"), "done 4");
    EXPECT_GE(std::stoi(row.at("agreements")), 2);
  }
}

TEST(Surveys, ShardsRunByGnuParallelMergeToTheSingleRun) {
  const Scratch scratch;
  scratch.write("e.toml", small_survey);
  ASSERT_EQ(
      run_in(scratch,
             "morphic run e.toml --out one; parallel morphic run e.toml --out many --shard {}/3 ::: 1 3")
          .exit_code,
      0);
  EXPECT_TRUE(contains(run_in(scratch, "morphic run e.toml --out many --merge").err,
                       "row 2 is the first one missing"));
  ASSERT_EQ(
      run_in(
          scratch,
          "parallel morphic run e.toml --out many --shard {}/3 ::: 2; morphic run e.toml --out many --merge")
          .exit_code,
      0);
  EXPECT_GT(parse_table(scratch.read("one/survey.csv")).size(), 10U);
  EXPECT_EQ(scratch.read("many/survey.csv"), scratch.read("one/survey.csv"));
}

TEST(Surveys, AKilledRunResumesWithoutLossOrRepeats) {
  const Scratch scratch;
  scratch.write("e.toml", "[survey]\nletters = 2\nmax_image = 3\npisot = true\nsample = 24\n");
  const Outcome killed = run_in(scratch, R"sh(morphic run e.toml --out one
morphic run e.toml --out two --jobs 1 &
until [ "$(cat two/*.journal | wc -l)" -ge 3 ]; do sleep 0.01; done
kill -9 $!; wait $! || true
printf '24,a row cut sh' >> two/survey.1-of-1.journal
echo $(($(wc -l < two/survey.1-of-1.journal) - 1)))sh");
  const int done = std::stoi(killed.out);
  ASSERT_LT(done, 24);
  scratch.write("other.toml", small_survey);
  EXPECT_TRUE(contains(run_in(scratch, "morphic run other.toml --out two").err, "a different survey"));
  EXPECT_TRUE(contains(run_in(scratch, "morphic run e.toml --out two").err,
                       "surveyed " + std::to_string(24 - done) + " words"));
  EXPECT_EQ(scratch.read("two/survey.csv"), scratch.read("one/survey.csv"));
}

TEST(Surveys, AJournalOfFormatOneStillOpens) {
  const Scratch scratch;
  scratch.write("words.txt", "fibonacci\n");
  scratch.write("e.toml", "[survey]\nfile = 'words.txt'\n");
  scratch.write("e/survey.1-of-4.journal",
                "morphic survey journal 1 constants 10 1 61127dd9\n1,fibonacci,0,done,as stored\n");
  ASSERT_EQ(run_in(scratch, "morphic run e.toml --merge").exit_code, 0);
  EXPECT_EQ(parse_table(scratch.read("e/survey.csv")).at(0).at("growth_rate"), "as stored");
}

TEST(Surveys, RetryALimitUnderALargerBudgetOnly) {
  const Scratch scratch;
  scratch.write("words.txt", "0->01,1->1\n0->122,1->00,2->111\n");
  const auto run_with = [&](const std::string& memory) {
    scratch.write("e.toml", "[survey]\nfile = 'words.txt'\nmax_memory = '" + memory + "'\n");
    const Outcome outcome = run_in(scratch, "morphic run e.toml --shard 1/1; morphic run e.toml --merge");
    return parse_table(scratch.read("e/survey.csv")).at(1).at("result") + " " + outcome.err;
  };
  EXPECT_TRUE(run_with("200k").starts_with("limit"));
  for (const char* memory : {"200k", "100k"})
    EXPECT_TRUE(contains(run_with(memory), "limit note: resuming: 2 words are done, and 0 remain"));
  EXPECT_TRUE(contains(run_with("1G"), "done note: resuming: 1 words are done, and 1 remain"));
}

TEST(Surveys, RetryACrashAndALimitOfUnknownSize) {
  for (const std::string row : {"limit,its process was stopped", "error,its process crashed with signal 9"}) {
    const Scratch scratch;
    scratch.write("words.txt", "fibonacci\n");
    scratch.write("e.toml", "[survey]\nfile = 'words.txt'\n");
    scratch.write("e/survey.1-of-4.journal",
                  "morphic survey journal 1 constants 10 1 61127dd9\n1,fibonacci,0," + row + "\n");
    ASSERT_EQ(run_in(scratch, "morphic run e.toml").exit_code, 0);
    EXPECT_EQ(parse_table(scratch.read("e/survey.csv")).at(0).at("growth_rate_exact"), "(1+sqrt(5))/2");
  }
}

TEST(Surveys, WorkersTogetherKeepWithinMaxMemory) {
  const Scratch scratch;
  scratch.write("words.txt", "0->122,1->00,2->111\n");
  scratch.write("e.toml", "[survey]\nfile = 'words.txt'\nmax_memory = '100M'\n");
  EXPECT_TRUE(contains(run_in(scratch, "morphic run e.toml --jobs 8 --max-memory 250M").err,
                       "measuring 2 at a time"));
  EXPECT_EQ(parse_table(scratch.read("e/survey.csv")).at(0).at("result"), "done");
  run_in(scratch, "morphic run e.toml --max-memory 200k");
  EXPECT_EQ(parse_table(scratch.read("e/survey.csv")).at(0).at("result"), "limit");
}

TEST(Experiments, ALimitCostsOnlyItsOwnRows) {
  const Scratch scratch;
  scratch.write("e.toml", R"(words = ["fibonacci", "thue-morse"]
[[table]]
measure = "complexity"
at = [1e15, 3]
engine = "suffix-array"
[[table]]
measure = "periods"
to = 2
[[plot]]
kind = "time"
data = "absent.csv"
[[plot]]
kind = "ratio"
words = "pell"
to = 100
)");
  const Outcome outcome = run_in(scratch, "morphic run e.toml --max-memory 50M");
  EXPECT_EQ(outcome.exit_code, 3);
  EXPECT_TRUE(contains(outcome.err, "complexity, for 'fibonacci': "));
  const auto rows = parse_table(scratch.read("e/complexity.csv"));
  ASSERT_EQ(rows.size(), 2U);
  EXPECT_EQ(rows[0].at("complexity") + " " + rows[1].at("complexity"), "4 6");
  EXPECT_EQ(parse_table(scratch.read("e/periods.csv")).size(), 4U);
  const auto manifest = nlohmann::json::parse(scratch.read("e/e.manifest.json"));
  EXPECT_EQ(manifest["outputs"][0]["complete"], false);
  EXPECT_EQ(manifest["outputs"][2]["file"], "ratio.csv");
  EXPECT_EQ(manifest["failures"].size(), 3U);

  scratch.write("e/complexity.csv", "an earlier, whole table");
  run_in(scratch, "morphic run e.toml --max-memory 50M");
  EXPECT_EQ(scratch.read("e/complexity.csv"), "an earlier, whole table");
  EXPECT_EQ(parse_table(scratch.read("e/complexity.partial.csv")), rows);
}

TEST(Experiments, AnOutputReplacesNoInputAndNoOtherOutput) {
  const Scratch scratch;
  const std::string data = "method,length,seconds,peak_bytes\nsort,10,1,99\n";
  scratch.write("time.csv", data);
  scratch.write("e.toml", "[[plot]]\nkind = 'time'\ndata = 'time.csv'\n");
  EXPECT_TRUE(contains(run_in(scratch, "morphic run e.toml --out .").err, "would replace the input"));
  EXPECT_EQ(scratch.read("time.csv"), data);
  scratch.write("e.toml",
                "table = [{measure = 'irvine', to = 1}, {measure = 'irvine', to = 2, name = 'Irvine'}]");
  EXPECT_TRUE(
      contains(run_in(scratch, "morphic run e.toml").err, "share a file on a disk that ignores case"));
}

TEST(Experiments, FloatsAreReadExactly) {
  const Scratch scratch;
  const auto read = [&](const std::string& keys) {
    return read_experiment(
               scratch.write("e.toml", "table = [{words = '\u03B1->\u03B1b,b->\u03B1', " + keys + "}]"), {})
        .tables.at(0);
  };
  std::vector<std::string> lengths;
  for (const Record& row : rows_written(read(
           "measure = 'complexity', at = [1.00000000000000000001e20, 9_007_199_254_740_993.0,1e20, 250e-1]")))
    lengths.push_back(row.at("n"));
  EXPECT_EQ(lengths, (std::vector<std::string>{"100000000000000000001", "9007199254740993",
                                               "100000000000000000000", "25"}));
  EXPECT_EQ(rows_written(read("measure = 'periods', to = 1, min_exponent = 2.0")).size(), 1U);
  EXPECT_EQ(rows_written(read("measure = 'periods', to = 1, min_exponent = 2.00000000000000000001")).size(),
            0U);
  EXPECT_TRUE(contains(error_of([&] { read("measure = 'complexity', to = 3.00000000000000000001"); }),
                       "not an integer"));
}

TEST(Experiments, AreReadAsWordProcessorsSaveThem) {
  const Scratch scratch;
  const auto read = [&](const std::string& text) {
    return read_experiment(scratch.write("e.toml", text), {});
  };
  const OutputSpec table = read(
                               "# Andr\xE9's \x93table\x94\nwords = {rules = \"0\u2013>01,1->0\", name = "
                               "\"the \u201Cgolden\u201D one\"}\n"
                               "[[table]]\nmeasure = \u201CComplexity\u201D\nto\u00A0= 3\nengine = 'Graph'\n")
                               .tables.at(0);
  EXPECT_EQ(table.kind, "complexity");
  EXPECT_EQ(rows_written(table).back().at("n"), "3");
  EXPECT_EQ(table.words.at(0).rules, "0->01,1->0");
  EXPECT_EQ(table.words.at(0).name, "the \u201Cgolden\u201D one");
  for (const char* text : {"words = {rules = 'pell', name = 'Andr\xE9'}", "words = \x93pell\x94"})
    EXPECT_TRUE(contains(error_of([&] { read(text); }), "save the file as UTF-8"));
  for (const std::string& number : {std::string("100000000000000000000"), std::string("1e400"),
                                    std::string("10^20"), std::string(300, '1')})
    EXPECT_TRUE(contains(error_of([&] { read("[[table]]\nat = [" + number + "]"); }), "in quotes")) << number;
}

TEST(Experiments, PlotDataIsReadAsSpreadsheetsSaveIt) {
  const Scratch scratch;
  const auto plotted = [&](const std::string& text) {
    return plot_data(cost_plot({.kind = "time", .data = scratch.write("d.csv", text)}));
  };
  for (const char* text :
       {"sort,1000,0.01,7\n", "Method, Length, Seconds, Peak Bytes\n sort , 1e3, 1.0E-02, 7,\n,,,\n",
        "Timings\n\nmethod;length;seconds;peak_bytes\nsort;1000;0,01;7\n",
        "\tlength\tpeak_bytes\tseconds\tmethod\n0\t1000\t7\t0.01\t\"sort\"\n"})
    EXPECT_EQ(plotted(text), "series,log10_x,log10_y\nsort,3,-2\n") << text;
  for (const auto& [text, message] : std::map<std::string, std::string>{
           {"method,length,ms\n", "d.csv:1:1: this header needs one column named 'seconds'"},
           {"sort,1.000,1,7\n", "ambiguous"},
           {"caf\xE9,10,1,7\n", "not UTF-8"},
           {"sort,?,1,7\nsort,10,1,7\n", "d.csv:1:1"},
           {"sort,10,1,7\nsort,10,NA,7\n", "d.csv:2:1: 'NA'"},
           {"sort,10,0,5,7\n", "expected 4 cells"}})
    EXPECT_TRUE(contains(error_of([&, &data = text] { plotted(data); }), message));
}

TEST(Experiments, EveryCommandWithRowsIsATable) {
  const Scratch scratch;
  scratch.write("odd.txt", "msd_2\n0 0\n0 -> 0\n1 -> 1\n1 1\n0 -> 0\n1 -> 1\n");
  const std::vector<std::array<std::string, 3>> tables{
      {"generate", "length = 2\nfrom = 3", "word,n,letter\nfibonacci,3,0\nfibonacci,4,1\n"},
      {"equal", "word2 = 'tribonacci'", "word,result,position,status\nfibonacci,different,3,proved\n"},
      {"index", "length = 5\ncount = ['01']", "word,query,argument,value\nfibonacci,count,01,2\n"},
      {"numeration", "encode = 12", "word,n,representation\nfibonacci,12,10101\n"},
      {"prove", "execute = 'eval e \"Ex x=1\"'", "name,result,states,seconds,witness\ne,TRUE,,,x=1\n"},
      {"count", "formula = 'x<n'\nby = 'n'\nat = [7]", "n,count,status\n7,7,proved\n"},
      {"draw", "file = 'odd.txt'", "from,to,digits,accepting\n0,0,0,no\n0,1,1,yes\n1,0,0,no\n1,1,1,yes\n"}};
  std::string text = "words = 'fibonacci'\n";
  for (const auto& [name, keys, rows] : tables)
    text += fmt::format("[[table]]\nmeasure = '{}'\n{}\n", name, keys);
  const Outcome outcome =
      shell("morphic run " + scratch.write("all.toml", text) + " --out " + scratch.path("out"));
  ASSERT_EQ(outcome.exit_code, 0) << outcome.err;
  for (const auto& [name, keys, rows] : tables) EXPECT_EQ(scratch.read("out/" + name + ".csv"), rows);
}

TEST(Experiment, AWordMayHaveKeysOfItsOwn) {
  const Scratch scratch;
  const std::string table =
      "[[table]]\nmeasure = \"occurrences\"\nat = 2\nfactor = \"0\"\nwords = [\"fibonacci\", ";
  const std::string good =
      scratch.write("good.toml", table + "{rules = \"thue-morse\", factor = \"11\", offset = 1}]\n");
  EXPECT_EQ(shell("morphic run " + good + " --out " + scratch.path()).exit_code, 0);
  EXPECT_EQ(scratch.read("occurrences.csv"),
            "word,n,position,count,status\nfibonacci,2,2,1,proved\nthue-morse,2,8,1,proved\n");
  const std::string bad = scratch.write("bad.toml", table + "{rules = \"thue-morse\", side = \"left\"}]\n");
  EXPECT_TRUE(contains(shell("morphic run " + bad + " --out " + scratch.path()).err, "there is no key"));
}

}  // namespace morphic::test

#include "core/format.hpp"
#include "core/strings.hpp"
#include "morphic/measure/occurrences.hpp"
#include "support/awkward_words.hpp"
#include "support/environment.hpp"
#include "support/powers_by_definition.hpp"

namespace morphic::test {
namespace {

std::string avoids_row(const std::string& arguments) {
  const Outcome outcome = shell("morphic avoids " + arguments);
  return outcome.exit_code == 0 ? std::string(trim(outcome.out.substr(outcome.out.find('\n')))) : outcome.err;
}

/// The result names the kind of answer.
std::string compare_with_prefix(const MorphicWord& word, const PowerPattern& pattern, std::size_t size) {
  const Avoidance found = find_powers(word, pattern, {.budget = Budget({.time = std::chrono::seconds(20)})});
  const std::vector<PowerOccurrence> written =
      powers_by_definition(word.prefix(size)->letters(0, size), pattern);
  std::vector<PowerOccurrence> early = found.distinct;
  std::erase_if(early, [&](const PowerOccurrence& power) { return power.position + power.length > size; });
  EXPECT_EQ(found.avoids, !found.first);
  EXPECT_EQ(early.empty(), written.empty());
  const std::size_t listed =
      found.count == Avoidance::Count::finite ? written.size() : std::min(early.size(), written.size());
  EXPECT_EQ(rows_of(early),
            rows_of({written.begin(), written.begin() + static_cast<std::ptrdiff_t>(listed)}));
  return found.count == Avoidance::Count::infinite  ? "endless"
         : found.count == Avoidance::Count::unknown ? "open"
         : found.avoids                             ? "none"
                                                    : "some";
}

}  // namespace

TEST(Avoids, OrdinaryPowersOfPrimitiveWordsAreAllDecided) {
  std::map<std::string, std::size_t> seen;
  for (const unsigned seed : seeds(80)) {
    Random random(seed);
    const MorphicWord word = primitive_word(random);
    const PowerPattern pattern = random_pattern(random, PowerPattern::Kind::ordinary, 0);
    SCOPED_TRACE(fmt::format("seed {}: {}: {}", seed, describe(word), describe(pattern)));
    ++seen[compare_with_prefix(word, pattern, 1500)];
  }
  EXPECT_FALSE(seen.contains("open"));
  EXPECT_EQ(seen.size(), 3U);
}

TEST(Avoids, AwkwardWordsAgreeWithTheirPrefixes) {
  for (const unsigned seed : seeds(60)) {
    Random random(seed);
    const MorphicWord word = awkward_word(random);
    const PowerPattern pattern =
        random_pattern(random, static_cast<PowerPattern::Kind>(seed % 3), word.alphabet().size());
    SCOPED_TRACE(fmt::format("seed {}: {}: {}", seed, describe(word), describe(pattern)));
    compare_with_prefix(word, pattern, 200);
  }
}

TEST(Avoids, AnExponentAtTheCriticalOneIsToldApartFromItsNeighbours) {
  EXPECT_EQ(avoids_row("thue-morse --power 2"), "no,1,1,inf,proved");
  EXPECT_EQ(avoids_row("thue-morse --power 2+"), "yes,,,0,proved");
  EXPECT_EQ(avoids_row("ternary-thue-morse --power 2"), "yes,,,0,proved");
  // Allouche and Bousquet-Mélou (1994): the squares of paperfolding have the periods 1, 3 and 5.
  EXPECT_EQ(avoids_row("paperfolding --power 2 --min-period 6"), "yes,,,0,proved");
  EXPECT_TRUE(contains(avoids_row("paperfolding --power 2 --min-period 4"), ",5,"));
  // The Fibonacci word has the exponents 2 + (F(n+1) - 2)/F(n), which tend to 3.6180339887498948482045...
  EXPECT_EQ(avoids_row("fibonacci --power 3.6180339887498948482046"), "yes,,,0,proved");
  EXPECT_TRUE(contains(avoids_row("fibonacci --power 3.6180339887"), ",53316291173,inf,proved"));
}

TEST(Avoids, PublishedWordsOfOtherKindsAreProved) {
  // Rao and Rosenfeld (2018) avoid additive squares over Z^2.
  EXPECT_EQ(avoids_row("'a->ace,b->adf,c->bdf,d->bdc,e->afe,f->bce' --power 2 --additive "
                       "--weights 'a=(0,0), b=(1,1), c=(2,1), d=(0,1), e=(2,0), f=(1,0)'"),
            "yes,,,0,proved");
  // Dekking (1979) avoids abelian cubes on three letters. A step and a finer equivalence keep that.
  EXPECT_EQ(avoids_row("'a->aabc,b->bbc,c->acc | shift 5' --power 3 --abelian"), "yes,,,0,proved");
  EXPECT_EQ(avoids_row("'a->aabc,b->bbc,c->acc' --power 3 --abelian --k 3"), "yes,,,0,proved");
  EXPECT_EQ(avoids_row("'0->011,1->0001' --power 9 --abelian --least"), "yes,,,0,proved,4");
}

TEST(Avoids, TemplatesFindAPowerFarBeyondAnySearch) {
  const MorphicWord word = parse_word("0->0111,1->11000");
  const PowerOccurrence first =
      find_powers(word, {.exponent = {9, 1}, .kind = PowerPattern::Kind::abelian}).first.value();
  EXPECT_GT(first.position, power_of_ten(15));
  std::vector<Integer> zeros;
  for (Integer cut = first.position; cut <= first.position + first.length; cut += first.period)
    find_occurrences(word, {0}, cut, cut, [&](const OccurrenceRow& row) { zeros.push_back(row.count); });
  ASSERT_EQ(zeros.size(), 10U);
  for (std::size_t i = 2; i < zeros.size(); ++i) EXPECT_EQ(zeros[i] - zeros[i - 1], zeros[1] - zeros[0]);
}

TEST(Avoids, AWordWithoutAProofIsObservedAndSaysWhy) {
  const Outcome outcome = shell("morphic avoids '0->00011,1->11100' --power 20 --abelian --timeout 1");
  EXPECT_TRUE(contains(outcome.out, "yes,,,,observed"));
  EXPECT_TRUE(contains(outcome.err, "within the first"));
  EXPECT_TRUE(contains(outcome.err, "eigenvalue of modulus 1"));
}

TEST(Avoids, AKnownAnswerSurvivesWhatCannotBeFoundBesideIt) {
  EXPECT_EQ(avoids_row("fibonacci --power 1+ --length 100000 --max-memory 50M"), "no,0,2,,observed");
  EXPECT_EQ(avoids_row("'0->001,1->1' --power 5000 --max-memory 40M"), "no,,,inf,proved");
  EXPECT_EQ(avoids_row("'0->011,1->0001,a->a' --power 4 --additive --min-period 300000"), "yes,,,0,proved");
}

TEST(Avoids, FilesAndPrefixesAreFiniteWords) {
  const Scratch scratch;
  const std::string file = "--file " + scratch.write("word.txt", "abcacbabcbac");
  EXPECT_EQ(avoids_row(file + " --power 2"), "yes,,,0,observed");
  EXPECT_EQ(avoids_row(file + " --power 2 --abelian --list"),
            "abcacb,0,3,observed\nbcacba,1,3,observed\nacbabc,3,3,observed\nabcbac,6,3,"
            "observed\nabcacbabcbac,0,6,observed");
  EXPECT_EQ(avoids_row("thue-morse --length 2 --power 2"), "yes,,,0,observed");
  EXPECT_EQ(avoids_row("thue-morse --length 1e40 --power 2"), "no,1,1,,observed");
  EXPECT_EQ(avoids_row("'0->011,1->0001' --length 1e40 --power 4 --abelian"), "yes,,,0,observed");
}

TEST(Avoids, AFaultyPatternIsRefusedWithItsCause) {
  for (const auto& [arguments, cause] :
       std::map<std::string, std::string>{{"", "--power"},
                                          {"--power 1", "greater than 1"},
                                          {"--power 7/3 --abelian", "whole number"},
                                          {"--power 2 --abelian --additive", "--additive"},
                                          {"--power 2 --min-period 0", "1 or more"},
                                          {"--power 2 --weights 0=1", "'1' has no weight"},
                                          {"--power 2 --weights '0=1,1=(1,2)'", "same number of coordinates"},
                                          {"--power 2 --weights '0=(1'", "as in"},
                                          {"--power 1e9", "at most 10^7"}})
    EXPECT_TRUE(contains(avoids_row("fibonacci " + arguments), cause));
  EXPECT_TRUE(contains(avoids_row("'a->ab,b->a' --power 2 --additive"), "give weights"));
}

TEST(Avoids, IsAMeasureOfSurveysWhoseJournalsKnowItsOptions) {
  const Scratch scratch;
  scratch.write("words.txt", "0->011,1->0001\nfibonacci\n");
  const auto run = [&](const std::string& power, const std::string& further) {
    const std::string file = scratch.write(
        "s.toml", "[survey]\nmeasure = \"avoids\"\nfile = \"words.txt\"\nabelian = true\npower = " + power);
    return shell(fmt::format("morphic run {} --out {} {}", file, scratch.path("out"), further));
  };
  ASSERT_EQ(run("4", "").exit_code, 0);
  const auto rows = parse_table(scratch.read("out/survey.csv"));
  EXPECT_EQ(rows.at(0).at("avoids") + " " + rows.at(0).at("status"), "yes proved");
  EXPECT_EQ(rows.at(1).at("avoids") + " " + rows.at(1).at("distinct"), "no inf");
  ASSERT_EQ(run("4", "--shard 1/2").exit_code, 0);
  EXPECT_EQ(run("3", "--shard 2/2").exit_code, 2);
  EXPECT_TRUE(contains(run("4\nlist = true", "").err, "one row for each word"));
}

TEST_F(SharedDataTest, AvoidsProvesThePublishedTheorems) {
  const std::vector<Record> theorems = shared_table("avoidance.tsv");
  EXPECT_GE(theorems.size(), 8U);
  for (const Record& row : theorems) {
    const std::map<std::string, PowerPattern::Kind> kinds{{"", PowerPattern::Kind::ordinary},
                                                          {"abelian", PowerPattern::Kind::abelian},
                                                          {"additive", PowerPattern::Kind::additive}};
    const Avoidance found = find_powers(parse_word(row.at("rules"), row.at("start"), row.at("coding")),
                                        {.exponent = parse_fraction(row.at("power")),
                                         .kind = kinds.at(row.at("kind")),
                                         .min_period = parse_integer(row.at("min_period"))});
    EXPECT_EQ(found.status, Status::proved) << row.at("source");
    EXPECT_EQ(found.count, Avoidance::Count::finite);
    EXPECT_EQ(found.avoids, row.at("avoids") == "yes");
    EXPECT_EQ(std::to_string(found.distinct.size()), row.at("distinct"));
  }
}

}  // namespace morphic::test

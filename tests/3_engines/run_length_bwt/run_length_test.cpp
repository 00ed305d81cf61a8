#include "core/format.hpp"
#include "measures/from_sample.hpp"
#include "measures/running_estimates.hpp"
#include "run_length_bwt/run_length_suffix_array.hpp"
#include "suffix_array/suffix_and_lcp_array.hpp"
#include "support/awkward_words.hpp"
#include "support/environment.hpp"

namespace morphic::test {
namespace {

using rlbwt::RunLengthSuffixArray;

/// Powers of a few short words, so that periodic stretches of many lengths meet and overlap.
Word periodic_stretches(Random& random, std::size_t letters) {
  const std::vector roots{random.word(random.between(1, 5), letters),
                          random.word(random.between(1, 3), letters)};
  Word word;
  for (std::size_t stretches = random.between(1, 6); stretches > 0; --stretches) {
    const Word& root = roots[random.one_in(3) ? 1 : 0];
    const std::size_t start = random.between(0, 4);
    for (std::size_t i = start, end = start + random.between(1, 400); i < end; ++i)
      word.push_back(root[i % root.size()]);
    for (const Letter letter : random.word(random.between(0, 2), letters)) word.push_back(letter);
  }
  return word;
}

TextPtr text_of_any_class(Random& random) {
  const std::size_t letters = random.one_in(10) ? 255 : random.between(1, 5);
  const std::size_t size = random.between(1, random.one_in(3) ? 5000 : 200);
  switch (random.between(0, 4)) {
    case 0: return make_text(digits(letters), random.word(size / 4 + 1, letters));
    case 1: return make_text(digits(letters), random.repetitive_word(size, letters));
    case 2: return make_text(digits(letters), periodic_stretches(random, letters));
    case 3: return random.morphic_word().prefix(size);
    default: return awkward_word(random).prefix(size);
  }
}

Rows longest_runs_of(const Sample& sample, const Fraction& exponent) {
  Rows rows;
  for (const PeriodicFactor& run : longest_of_each_period(sample, sample.source->size(), exponent))
    rows.push_back(fmt::format("{} {} {}", run.period, run.length, run.position));
  return rows;
}

Rows repeats_of(const RepeatSource& source) {
  Rows rows;
  source.for_each_repeat([&](const Repeat& repeat) {
    std::vector<int> extensions;
    for (const auto [left, right] : repeat.extensions) extensions.push_back(left * 256 + right);
    std::ranges::sort(extensions);
    for (std::uint64_t i = 0; i < repeat.count; ++i)
      rows.push_back(fmt::format("{} {} {}", repeat.length + i * repeat.step, repeat.position,
                                 fmt::join(extensions, " ")));
  });
  std::ranges::sort(rows);
  return rows;
}

}  // namespace

TEST(RunLengthSuffixArray, GiveTheMeasuresOfPlainSorting) {
  for (const unsigned seed : seeds(250)) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const TextPtr text = text_of_any_class(random);
    const Sample runs{RunLengthSuffixArray::build(*text, {}, {}), {}};
    const Sample plain{std::make_unique<SuffixArray>(text, Budget()), {}};
    ASSERT_EQ(runs.source->text().letters(0, saturate(text->size())),
              text->letters(0, saturate(text->size())));
    ASSERT_EQ(repeats_of(*runs.source), repeats_of(*plain.source));
    ASSERT_EQ(rows_of(complexity_of(runs, text->size(), {})),
              rows_of(complexity_of(plain, text->size(), {})));
    ASSERT_EQ(longest_runs_of(runs, {2, 1}), longest_runs_of(plain, {2, 1}));
    const auto highest = highest_power(runs).value_or(PeriodicFactor{1, 1, 0});
    const auto expected = highest_power(plain).value_or(PeriodicFactor{1, 1, 0});
    ASSERT_EQ(highest.length * expected.period, expected.length * highest.period);
  }
}

TEST(RunLengthSuffixArray, AnswerTheQueriesOfPlainSorting) {
  for (const unsigned seed : seeds(100)) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const TextPtr text = text_of_any_class(random);
    const auto runs = rlbwt::index_on(RunLengthSuffixArray::build(*text, {}, {}));
    const auto plain = index_on(std::make_unique<SuffixArray>(text, Budget()));
    ASSERT_EQ(runs->statistics().front(), plain->statistics().front());
    const std::size_t size = saturate(text->size());
    for (int query = 0; query < 20; ++query) {
      const std::size_t i = query == 0 ? 0 : random.between(query == 1 ? size - 1 : 0, size - 1);
      ASSERT_EQ(runs->sa(i), plain->sa(i));
      ASSERT_EQ(runs->isa(i), plain->isa(i));
      ASSERT_EQ(runs->lcp(i), plain->lcp(i));
      Word factor = text->letters(i, random.between(1, std::min<std::size_t>(9, size - i)));
      if (random.one_in(3)) factor.push_back(random.word(1, 256).front());
      ASSERT_EQ(runs->count(factor), plain->count(factor));
      ASSERT_EQ(runs->locate(factor, 30), plain->locate(factor, 30));
    }
  }
}

TEST(RunLengthSuffixArray, PassFourBillionLettersInLittleMemory) {
  const MorphicWord word = parse_word("kimberling");
  const Subject prefix(word, 4'400'000'000);
  const MeasureOptions sorted{Engine::suffix_array, Budget({.memory = 150'000'000})};
  const auto index = build_index(prefix.text(0), Engine::suffix_array, sorted.budget);
  const auto graph = build_index(prefix.text(0), Engine::graph);
  for (const Integer& rank : {Integer(0), Integer(4'300'000'000), Integer(4'399'999'999)}) {
    EXPECT_EQ(index->sa(rank), graph->sa(rank));
    EXPECT_EQ(index->isa(rank), graph->isa(rank));
    EXPECT_EQ(index->lcp(rank), graph->lcp(rank));
  }
  EXPECT_EQ(index->count(Word{1, 1}), graph->count(Word{1, 1}));
  EXPECT_LT(index->statistics().back().second, 100'000U);
}

TEST(RunLengthSuffixArray, LongRunsOfEveryWidthGiveTheGraphsOrTheFormulasRows) {
  const MeasureOptions sorted{Engine::suffix_array, Budget({.memory = 60'000'000})};
  const MorphicWord cantor = parse_word("cantor");
  const ComplexityTable table = measure_complexity(cantor, 3'000'000, sorted);
  const ComplexityTable formula = measure_complexity(cantor, 3'000'000, {Engine::formula});
  for (const int n : {1, 728, 729, 730, 1'594'322, 1'594'323, 2'999'999}) {
    EXPECT_EQ(table.row(n).complexity, formula.row(n).complexity);
    EXPECT_EQ(table.row(n).bispecial, formula.row(n).bispecial);
  }
  for (const Side side : {Side::left, Side::right, Side::both}) {
    EXPECT_EQ(rows_of(find_special_factors({cantor, 300'000}, 500, side, sorted)),
              rows_of(find_special_factors({cantor, 300'000}, 500, side, {Engine::graph})));
  }
  // Three bits a letter, in two parts.
  const Subject wide(parse_word("0->01,1->02,2->03,3->04,4->0"), 20'000'003);
  EXPECT_EQ(rows_of(find_repetitions(wide, 10'000'000, {2, 1}, sorted)),
            rows_of(find_repetitions(wide, 10'000'000, {2, 1}, {Engine::graph})));
}

TEST(RunLengthSuffixArray, MillionsOfPeriodsAreChargedToTheBudgetOrLeftOut) {
  // It holds (ab)^k a (ab)^k a for every k up to a share of its length.
  const Subject prefix(parse_word("2->20,0->101,1->11", "", "2->c,0->a,1->ab"), 100'000'000);
  const MeasureOptions sorted{Engine::suffix_array, Budget({.memory = 30'000'000})};
  EXPECT_TRUE(contains(error_of<LimitError>([&] {
                         find_repetitions(prefix, 50'000'000, {2, 1}, sorted);
                       }),
                       "the list of periods"));
  EXPECT_EQ(find_repetitions(prefix, 50'000'000, {3, 1}, sorted).rows.at(0).period, 2);
}

TEST(RunLengthSuffixArray, LeaveRandomTextToPlainSorting) {
  const TextPtr text = make_text(digits(2), Random(1).word(400'000, 2));
  EXPECT_EQ(RunLengthSuffixArray::build(*text, {.leaf_letters = 50'000}, {}), nullptr);
  EXPECT_EQ(RunLengthSuffixArray::build(*text, {.runs = 200}, {}), nullptr);
  EXPECT_TRUE(contains(
      error_of<LimitError>([&] { build_index(text, Engine::suffix_array, Budget({.memory = 1'000'000})); }),
      "needs"));
}

}  // namespace morphic::test

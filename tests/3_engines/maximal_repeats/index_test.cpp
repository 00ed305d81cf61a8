#include <algorithm>

#include "cdawg/cdawg.hpp"
#include "core/format.hpp"
#include "support/awkward_words.hpp"
#include "support/environment.hpp"

namespace morphic::test {
namespace {

void expect_suffix_arrays(const Index& index, const Word& word) {
  const std::vector<std::size_t> order = naive_suffix_array(word);
  for (std::size_t rank = 0; rank < word.size(); ++rank) {
    std::size_t lcp = 0;
    while (rank > 0 && std::max(order[rank], order[rank - 1]) + lcp < word.size() &&
           word[order[rank] + lcp] == word[order[rank - 1] + lcp])
      ++lcp;
    ASSERT_EQ(index.sa(rank), order[rank]);
    ASSERT_EQ(index.isa(order[rank]), rank);
    ASSERT_EQ(index.lcp(rank), lcp);
  }
}

void expect_occurrences(const Index& index, const Word& word, Random& random) {
  for (int query = 0; query < 8; ++query) {
    const std::size_t start = random.between(0, word.size() - 1);
    const auto slice =
        std::span(word).subspan(start, random.between(1, std::min<std::size_t>(12, word.size() - start)));
    Word factor(slice.begin(), slice.end());
    if (random.one_in(3)) factor.push_back(random.word(1, 3).front());
    std::vector<Integer> positions;
    for (std::size_t i = 0; i + factor.size() <= word.size(); ++i) {
      if (std::ranges::equal(std::span(word).subspan(i, factor.size()), factor)) positions.emplace_back(i);
    }
    ASSERT_EQ(index.count(factor), positions.size());
    const std::size_t limit = random.between(0, positions.size() + 1);
    positions.resize(std::min(limit, positions.size()));
    ASSERT_EQ(index.locate(factor, limit), positions);
  }
}

void expect_both_engines(const TextPtr& text, Random& random) {
  const Word word = text->letters(0, saturate(text->size()));
  // The graph is built on the text as given, since build_index would write a short grammar out.
  for (const auto& index :
       {build_index(text, Engine::suffix_array), index_on(std::make_unique<Cdawg>(text, Budget()))}) {
    SCOPED_TRACE(to_string(index->engine()));
    expect_suffix_arrays(*index, word);
    expect_occurrences(*index, word, random);
  }
}

}  // namespace

TEST(Indexes, AgreeWithSortingSuffixesOfRandomWords) {
  Random random(7);
  for (int i = 0; i < 200; ++i) {
    const std::size_t letters = random.one_in(10) ? 255 : random.between(1, 4);
    const std::size_t size = random.between(1, 150);
    const Word word = random.one_in(2) ? random.word(size, letters) : random.repetitive_word(size, letters);
    SCOPED_TRACE(digits(letters).spell(word));
    expect_both_engines(make_text(digits(letters), word), random);
  }
}

TEST(Indexes, AgreeWithSortingSuffixesOfMorphicPrefixesCutAnywhere) {
  Random random(8);
  for (int i = 0; i < 200; ++i) {
    const MorphicWord word = random.morphic_word();
    const std::size_t size = random.between(1, 200);
    SCOPED_TRACE(describe(word) + " --length " + std::to_string(size));
    expect_both_engines(word.prefix(size), random);
  }
}

TEST(Indexes, TheGraphOfAGoogolLettersIsSmallAndConsistent) {
  const TextPtr text = parse_word("kimberling").prefix(power_of_ten(100));
  const auto index = build_index(text);
  EXPECT_LT(index->statistics().front().second, 2000U);
  EXPECT_EQ(index->count(Word{0}) + index->count(Word{1}), power_of_ten(100));
  const Integer rank = power_of_ten(99) * 3 + 12345;
  EXPECT_EQ(index->isa(index->sa(rank)), rank);
  EXPECT_EQ(index->lcp(rank), text->common_prefix(index->sa(rank), index->sa(rank - 1), text->size()));
}

TEST(Indexes, TheCompressedArrayTakesUnderTwoBitsALetter) {
  const auto index = build_index(parse_word("kimberling").prefix(500'000), Engine::suffix_array);
  EXPECT_LT(index->statistics().back().second * 8, 2U * 500'000);
}

TEST(Indexes, AutoLeavesRandomTextToTheSuffixArray) {
  EXPECT_EQ(build_index(make_text(digits(2), Random(9).word(50'000, 2)))->engine(), Engine::suffix_array);
  EXPECT_EQ(build_index(parse_word("cantor").prefix(200'000))->engine(), Engine::suffix_array);
  EXPECT_EQ(build_index(parse_word("fibonacci").prefix(200'000))->engine(), Engine::graph);
}

TEST(Indexes, OneLongRunDoesNotCarryTheGraphPastItsWorkLimit) {
  const TextPtr run = parse_word("0->01,1->11").prefix(power_of_ten(12));
  const Cdawg graph(run, Budget({.memory = 20'000'000}), 1000);
  EXPECT_GT(graph.size(), 100);
  EXPECT_EQ(graph.nodes().size(), graph.size());
}

TEST(Indexes, TheGraphsWorkIsLinearInAnExponent) {
  const auto work = [](const char* rules) {
    return Cdawg(parse_word(rules).prefix(power_of_ten(20)), {}).work();
  };
  EXPECT_LT(work("0->0^400 1,1->0"), 5 * work("0->0^100 1,1->0"));
}

TEST(Indexes, AgreeOnPowersOfPowers) {
  for (const unsigned seed : seeds(150)) {
    Random random(seed);
    std::vector<Word> blocks{{0}, {1}, {2}};
    while (blocks.back().size() < 1000) {
      Word block;
      for (std::size_t factors = random.between(2, 3); factors > 0; --factors) {
        const Word& root = blocks[blocks.size() - random.between(1, 3)];
        for (std::size_t copies = random.one_in(2) ? 1 : random.between(2, 9); copies > 0; --copies)
          block.insert(block.end(), root.begin(), root.end());
      }
      blocks.push_back(std::move(block));
    }
    const TextPtr text = make_text(digits(3), blocks.back());
    const auto rows_by = [&](Engine engine) {
      return rows_of(measure_complexity(text, text->size(), {engine}));
    };
    ASSERT_EQ(rows_by(Engine::graph), rows_by(Engine::suffix_array)) << seed;
  }
}

TEST(Indexes, WorkThatCannotFitIsRefusedWithItsSize) {
  const Budget budget({.memory = 2'000'000});
  const TextPtr billion = parse_word("cantor").prefix(1'000'000'000);
  EXPECT_TRUE(contains(error_of<LimitError>([&] { build_index(billion, Engine::suffix_array, budget); }),
                       "suffix array needs"));
  EXPECT_TRUE(contains(error_of<LimitError>([&] {
                         build_index(make_text(digits(2), Random(2).word(3'000'000, 2)), Engine::suffix_array,
                                     Budget({.memory = 12'000'000}));
                       }),
                       "needs 17.1 MB"));
  EXPECT_TRUE(
      contains(error_of<LimitError>([&] { build_index(billion, Engine::graph, budget); }), "the word graph"));
  EXPECT_THROW(static_cast<void>(build_index(make_text(digits(2), {0, 1}))->sa(2)), InputError);
}

}  // namespace morphic::test

#include <set>

#include "core/format.hpp"
#include "morphic/measure/rauzy.hpp"
#include "support/definitions.hpp"

namespace morphic::test {
namespace {

using Path = std::tuple<Word, Letter, Integer, Word>;

std::vector<Path> paths_of(const Subject& subject, std::size_t n, bool reduced, Engine engine) {
  const RauzyGraph graph = rauzy_graph(subject, n, reduced ? 0 : 1000, {engine});
  std::vector<Path> paths;
  paths.reserve(graph.edges.size());
  for (const auto& [from, to, letter, length] : graph.edges)
    paths.emplace_back(letters_of(subject, graph.vertices.at(from), n), letter, length,
                       letters_of(subject, graph.vertices.at(to), n));
  return paths;
}

std::vector<Path> naive_paths(const Word& word, std::size_t n, bool reduced) {
  std::map<Word, std::map<Letter, Word>> out;
  std::map<Word, int> in;
  for (const auto& [edge, positions] : naive_occurrences(word, n + 1)) {
    const Word to(edge.begin() + 1, edge.end());
    out[Word(edge.begin(), edge.end() - 1)][edge.back()] = to;
    ++in[to];
  }
  std::set<Word> kept;
  for (const auto& [vertex, positions] : naive_occurrences(word, n)) {
    if (!reduced || in[vertex] != 1 || out[vertex].size() != 1) kept.insert(vertex);
  }
  if (kept.empty() && n <= word.size()) kept.emplace(word.data(), word.data() + n);
  std::vector<Path> paths;
  for (const Word& from : kept) {
    for (auto [letter, to] : out[from]) {
      std::size_t length = 1;
      for (; !kept.contains(to); ++length) to = Word(out[to].begin()->second);
      paths.emplace_back(from, letter, length, to);
    }
  }
  return paths;
}

}  // namespace

TEST(Rauzy, FiniteWordsMatchTheDefinition) {
  for_each_finite_word(60, [](const Subject& subject, const Word& letters, Engine engine) {
    for (std::size_t n = 0; n <= letters.size() + 1; n += 1 + n / 4) {
      for (const bool reduced : {false, true})
        EXPECT_EQ(paths_of(subject, n, reduced, engine), naive_paths(letters, n, reduced)) << n;
    }
  });
}

TEST(Rauzy, InfiniteWordsMatchALongPrefix) {
  for_each_infinite_word(30, 13, [](const MorphicWord& word, const Word& letters, Engine engine) {
    for (const bool reduced : {false, true})
      EXPECT_EQ(paths_of(word, 12, reduced, engine), naive_paths(letters, 12, reduced));
  });
}

TEST(Rauzy, ThePathsOfTribonacciAddUpToItsComplexity) {
  const RauzyGraph graph = rauzy_graph(parse_word("tribonacci"), power_of_ten(30));
  ASSERT_EQ(graph.vertices.size(), 2U);
  ASSERT_EQ(graph.edges.size(), 4U);
  Integer total = 0;
  for (const RauzyEdge& edge : graph.edges) total += edge.length;
  EXPECT_EQ(total, 2 * power_of_ten(30) + 3);
  EXPECT_EQ(graph.status, Status::certified);
}

}  // namespace morphic::test

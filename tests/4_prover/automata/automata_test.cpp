#include <fmt/ranges.h>

#include <algorithm>
#include <regex>
#include <set>

#include "automata/learned_quantifier.hpp"
#include "automata/moore_minimization.hpp"
#include "automata/regular_expression.hpp"
#include "automata/shortest_words.hpp"
#include "support/brute_force.hpp"
#include "support/environment.hpp"
#include "support/proving.hpp"

namespace morphic::test {
namespace {

using Symbols = std::vector<Symbol>;

/// Lists all words up to a length, in radix order.
std::vector<Symbols> all_words(Symbol symbols, std::size_t longest) {
  std::vector<Symbols> words(1);
  for (std::size_t i = 0; words[i].size() < longest; ++i) {
    for (Symbol symbol = 0; symbol < symbols; ++symbol) {
      words.push_back(words[i]);
      words.back().push_back(symbol);
    }
  }
  return words;
}

Automaton random_automaton(Random& random, const Tracks& tracks, Label labels = 1) {
  Automaton automaton{tracks};
  const std::size_t size = random.between(1, 6);
  while (automaton.size() < size) {
    for (Symbol symbol = 0; symbol < SymbolCode(tracks).count(); ++symbol) {
      if (!random.one_in(4))
        automaton.transitions.push_back({symbol, static_cast<State>(random.between(0, size - 1))});
    }
    automaton.close_state(static_cast<Label>(random.between(0, labels)));
  }
  return automaton;
}

Symbols track_of(Symbols word, Symbol divisor, Symbol modulus) {
  for (Symbol& symbol : word) symbol = symbol / divisor % modulus;
  return word;
}

std::string random_regex(Random& random, int depth) {
  if (depth == 0) return {"01."[random.between(0, 2)]};
  const std::string inner = random_regex(random, depth - 1);
  switch (random.between(0, 3)) {
    case 0: return "(" + inner + "|" + random_regex(random, depth - 1) + ")";
    case 1: return "(" + inner + random_regex(random, 0) + ")" + "*+?"[random.between(0, 2)];
    default: return inner + random_regex(random, depth - 1);
  }
}

Automaton regex(const std::string& text, const Tracks& tracks) {
  return compile_regex({text, "regex"}, tracks, [](const std::string& /*warning*/) {}, {});
}

const Track bits{{0, 1}};

}  // namespace

TEST(Automata, MinimizingKeepsLabelsAndLeavesOneStateForEachFuture) {
  Random random(20);
  const auto words = all_words(2, 6);
  for (int i = 0; i < 200; ++i) {
    const Automaton automaton = random_automaton(random, {bits}, 2);
    const Automaton minimal = minimize(automaton, {});
    std::set<std::vector<Label>> futures{std::vector<Label>(words.size())};
    std::set<State> reached;
    for (const Symbols& prefix : words) {
      ASSERT_EQ(minimal.label_of(prefix), automaton.label_of(prefix));
      State state = 0;
      for (const Symbol symbol : prefix) state = automaton.next(state, symbol);
      if (!reached.insert(state).second) continue;
      std::vector<Label> future;
      for (Symbols word : words) {
        word.insert(word.begin(), prefix.begin(), prefix.end());
        future.push_back(automaton.label_of(word));
      }
      futures.insert(future);
    }
    EXPECT_EQ(minimal.size(), std::max<std::size_t>(futures.size() - 1, 1));
  }
}

TEST(Automata, ProductsProjectionsAndReversalsAgreeWithRunningWords) {
  Random random(21);
  const auto triples = all_words(8, 3);
  for (int i = 0; i < 150; ++i) {
    const Automaton a = random_automaton(random, {bits, bits});
    const Automaton b = random_automaton(random, {bits, bits}, 3);
    const Relation both = intersect({b, {1, 2}}, {a, {0, 1}}, {});
    const Relation either = connect({a, {0, 1}}, {b, {1, 2}}, [](Label x, Label y) { return x + y; }, {});
    const Relation projected = exists(both, {0}, {});
    std::map<Symbols, Label> best;
    for (const Symbols& word : triples) {
      const Symbols left = track_of(word, 2, 4);
      const Symbols right = track_of(word, 1, 4);
      ASSERT_EQ(both.automaton.label_of(word), a.label_of(left) * b.label_of(right));
      ASSERT_EQ(either.automaton.label_of(word), a.label_of(left) + b.label_of(right));
      best[right] = std::max(best[right], both.automaton.label_of(word));
    }
    const Automaton mirrored = reverse(b, {});
    const Automaton opposite = complement({a, {0, 1}}, {}).automaton;
    for (const auto& [word, label] : best) {
      ASSERT_EQ(projected.automaton.label_of(word), label);
      ASSERT_EQ(mirrored.label_of(Symbols(word.rbegin(), word.rend())), b.label_of(word));
      ASSERT_NE(opposite.label_of(word), a.label_of(word));
    }
  }
}

TEST(Automata, DoubleReversalSucceedsWhereSubsetsExplode) {
  // Every word is accepted, but the subsets record the last 30 symbols.
  Nfa nfa{Automaton{{bits}}, {0}};
  nfa.graph.transitions = {{0, 0}, {1, 0}, {1, 1}};
  nfa.graph.close_state(1);
  for (State state = 1; state <= 30; ++state) {
    if (state < 30)
      nfa.graph.transitions.insert(nfa.graph.transitions.end(), {{0, state + 1}, {1, state + 1}});
    nfa.graph.close_state(state == 30 ? 1 : 0);
  }
  EXPECT_EQ(determinize(nfa, Budget({.memory = 200'000'000})).size(), 1U);
}

TEST(Automata, LearningABoundedQuantifierGivesWhatProjectionGives) {
  Random random(22);
  NamedSystems systems(LibraryPath(), {});
  for (int i = 0; i < 150; ++i) {
    const SystemPtr system =
        systems.get(std::array{"msd_2", "lsd_2", "msd_fib", "lsd_fib", "msd_pell"}.at(random.between(0, 4)));
    const Automaton padded =
        close_padding(minimize(random_automaton(random, Tracks(2, system->track())), {}), {});
    const Relation body =
        restrict_to_valid({close_padding(restrict_to_valid({padded, {0, 1}}, {}).automaton, {}), {0, 1}}, {});
    const Relation expected = exists(intersect(body, {system->less({}), {1, 2}}, {}), {1}, {});
    const auto learned = learn_bounded_exists(body.automaton, 1, system->successor({}), {})(UINT64_MAX / 64);
    ASSERT_TRUE(learned && same_language(*learned, expected.automaton)) << system->name() << "\n"
                                                                        << write_walnut(body.automaton);
  }
}

TEST(Automata, FirstWordsComeInRadixOrder) {
  Random random(23);
  const auto words = all_words(2, 7);
  for (int i = 0; i < 200; ++i) {
    const Automaton automaton = minimize(random_automaton(random, {bits}), {});
    std::vector<Symbols> expected;
    std::ranges::copy_if(words, std::back_inserter(expected), [&](const Symbols& word) {
      return expected.size() < 5 && automaton.label_of(word) != 0;
    });
    auto found = first_words(automaton, 5);
    std::erase_if(found, [](const Symbols& word) { return word.size() > 7; });
    EXPECT_EQ(found, expected);
  }
}

TEST(Regexes, AgreeWithTheStandardLibrary) {
  Random random(24);
  const auto words = all_words(2, 6);
  for (int i = 0; i < 100; ++i) {
    const std::string text = random_regex(random, 3);
    const std::regex reference(text);
    const Automaton automaton = regex(text, {bits});
    for (const Symbols& word : words) {
      ASSERT_EQ(automaton.label_of(word) != 0,
                std::regex_match(fmt::format("{}", fmt::join(word, "")), reference))
          << text;
    }
  }
}

TEST(Regexes, HaveClassesTuplesComplementsAndLimits) {
  const Track wide{{-1, 0, 1, 4, 12}};
  EXPECT_TRUE(same_language(regex("[1-9]", {wide}), regex("1|4", {wide})));
  EXPECT_TRUE(same_language(regex("[^0-4]", {wide}), regex("[-1]|[12]", {wide})));
  EXPECT_TRUE(same_language(regex("~(.*11.*) & 1.*", {bits}), regex("1(01?)*", {bits})));
  EXPECT_EQ(regex("[1, 0] [0,1]", {bits, bits}).label_of(Symbols{2, 1}), 1U);
  EXPECT_TRUE(contains(error_of([] { regex("0(1|0", {bits}); }), "regex:1:2: this '(' is never closed"));
  EXPECT_TRUE(contains(error_of([] { regex("10", {bits, bits}); }), "2 tracks"));
  EXPECT_THROW(regex(std::string(100'000, '('), {bits}), LimitError);
}

TEST(WalnutFiles, ReadBackAsWritten) {
  Random random(25);
  for (int i = 0; i < 100; ++i) {
    const Automaton automaton = minimize(random_automaton(random, {{{-1, 1}}, {{0, 1, 7}}}), {});
    const std::string text = write_walnut(automaton);
    EXPECT_TRUE(same_language(read_predicate({text, "file"}, {}, {}), automaton));
  }
}

TEST(WalnutFiles, MayHaveWildcardsCommentsAndAnyFirstState) {
  const auto read = [](const std::string& text) { return read_predicate({text, "f.txt"}, {}, {}); };
  EXPECT_TRUE(same_language(read("# ends in 1\n{0,1}\n\n7 0\n* -> 7\n1 -> 3\n3 5\n"), regex(".*1", {bits})));
  EXPECT_TRUE(
      contains(error_of([&] { read("{0,1}\n0 1\n0 -> 4\n"); }), "f.txt:3:6: this state is never declared"));
  EXPECT_TRUE(contains(error_of([&] { read("{0,1}\n0 1\n2 -> 0\n"); }), "2 is not a digit"));
  EXPECT_TRUE(contains(error_of([&] { read("{0,1}\n0 1\n0 1 -> 0\n"); }), "needs 1 digits"));
}

}  // namespace morphic::test

#include <set>

#include "core/format.hpp"
#include "morphic/measure/abelian.hpp"
#include "support/definitions.hpp"
#include "support/proving.hpp"

namespace morphic::test {
namespace {

using ClassesAndImbalance = std::vector<std::pair<Integer, Integer>>;

ClassesAndImbalance counted_classes(const Subject& subject, const Integer& from, const Integer& to,
                                    std::size_t k = 1, Engine engine = Engine::automatic) {
  ClassesAndImbalance rows;
  count_abelian_classes(subject, from, to, k,
                        [&](const AbelianRow& row) {
                          EXPECT_EQ(row.n, from + rows.size());
                          EXPECT_EQ(row.status, subject.length() ? Status::observed : Status::certified);
                          rows.emplace_back(row.abelian, row.imbalance);
                        },
                        {engine});
  return rows;
}

ClassesAndImbalance naive_classes(const Word& word, std::size_t last, std::size_t k) {
  ClassesAndImbalance rows;
  for (std::size_t n = 0; n <= last; ++n) {
    std::set<std::map<Word, std::size_t>> classes;
    std::map<Letter, std::set<std::ptrdiff_t>> counts;
    for (const auto& [factor, positions] : naive_occurrences(word, n)) {
      std::map<Word, std::size_t> blocks;
      for (std::size_t size = 1; size <= k; ++size) {
        for (const auto& [block, places] : naive_occurrences(factor, size)) blocks[block] = places.size();
      }
      classes.insert(blocks);
      for (Letter letter = 0; letter < 5; ++letter) counts[letter].insert(std::ranges::count(factor, letter));
    }
    std::ptrdiff_t imbalance = 0;
    for (const auto& [letter, seen] : counts) imbalance = std::max(imbalance, *seen.rbegin() - *seen.begin());
    rows.emplace_back(classes.size(), imbalance);
  }
  return rows;
}

}  // namespace

TEST(Abelian, FiniteWordsMatchTheDefinition) {
  for_each_finite_word(40, [](const Subject& subject, const Word& letters, Engine engine) {
    for (const std::size_t k : {std::size_t{1}, 2 + letters.size() % 3})
      EXPECT_EQ(counted_classes(subject, 0, letters.size() + 1, k, engine),
                naive_classes(letters, letters.size() + 1, k))
          << k;
  });
}

TEST(Abelian, InfiniteWordsMatchALongPrefix) {
  for_each_infinite_word(25, 8, [](const MorphicWord& word, const Word& letters, Engine engine) {
    for (const std::size_t k : {1U, 3U})
      EXPECT_EQ(counted_classes(word, 0, 8, k, engine), naive_classes(letters, 8, k)) << k;
  });
}

TEST(Abelian, TheGrammarAgreesWithSlidingOnLongFactors) {
  for (const unsigned seed : seeds(30)) {
    Random random(seed);
    const Subject prefix(awkward_word(random), random.between(2000, 5000));
    const std::size_t n = random.between(100, 1900);
    const std::size_t k = random.between(1, 3);
    EXPECT_EQ(counted_classes(prefix, n, n + 5, k),
              counted_classes(prefix, n, n + 5, k, Engine::suffix_array))
        << seed;
  }
}

TEST(Abelian, PublishedFirstOccurrencesHold) {
  const auto first_with = [](const ClassesAndImbalance& rows,
                             Integer ClassesAndImbalance::value_type::*column, int value) {
    return std::ranges::find(rows, Integer(value), column) - rows.begin();
  };
  const ClassesAndImbalance tribonacci = counted_classes(parse_word("tribonacci"), 0, 4000);
  EXPECT_EQ(first_with(tribonacci, &ClassesAndImbalance::value_type::first, 6), 342);
  EXPECT_EQ(first_with(tribonacci, &ClassesAndImbalance::value_type::first, 7), 3914);
  EXPECT_EQ(first_with(counted_classes(parse_word("0->01,1->02,2->03,3->0"), 0, 4000),
                       &ClassesAndImbalance::value_type::second, 3),
            3305);
  std::vector<Integer> classes;
  for (const auto& row : counted_classes(parse_word("thue-morse"), 1, 8, 2)) classes.push_back(row.first);
  EXPECT_EQ(classes, (std::vector<Integer>{2, 4, 6, 8, 6, 8, 10, 8}));
}

TEST(Abelian, PeriodDoublingFollowsItsRecurrenceAtAstronomicalLengths) {
  // a(2n) = a(n) and a(4n +- 1) = a(n) + 1 (Karhumäki, Saarela and Zamboni 2014).
  const std::function<Integer(const Integer&)> expected = [&](const Integer& n) -> Integer {
    if (n == 1) return 2;
    return n % 2 == 0 ? expected(n / 2) : expected((n + 1) / 4) + 1;
  };
  for (const Integer& n : {power_of_ten(6) + 3, power_of_ten(30) + 1, power_of_ten(50) / 3}) {
    EXPECT_EQ(counted_classes(parse_word("period-doubling"), n, n)[0].first, expected(n));
    EXPECT_EQ(counted_classes(parse_word("fibonacci"), n, n), (ClassesAndImbalance{{2, 1}}));
  }
}

TEST(AbelianAutomaton, AgreesWithTheCountedClasses) {
  std::size_t compared = 0;
  for (const char* rules :
       {"fibonacci", "thue-morse", "kimberling", "0->01,1->2,2->0", "fibonacci | code 0->01,1->2",
        "0->012,1->210,2->120", "0->10,1->011", "fibonacci | shift 3", "0->01,1->01"}) {
    SCOPED_TRACE(rules);
    const MorphicWord word = parse_word(rules);
    const AbelianAutomaton found = find_abelian_automaton(word);
    const Scratch library;
    library.write("AB.txt", found.walnut_file);
    for (const auto& [name, text] : found.system_files) library.write(name, text);
    Session session({library.path()});
    const SystemPtr system = library_of(session.prover).systems().get(found.numeration);
    const Dfao automaton =
        read_dfao({found.walnut_file, ""}, library_of(session.prover).systems().resolver(), {});
    std::map<Integer, Integer> first;
    count_abelian_classes(word, 1, 200, 1, [&](const AbelianRow& row) {
      ASSERT_EQ(automaton.output(automaton.automaton.label_of(system->encode(row.n))), row.abelian) << row.n;
      first.try_emplace(row.abelian, row.n);
      ++compared;
    });
    std::map<Integer, Integer> early = found.first;
    std::erase_if(early, [](const auto& entry) { return entry.second > 200; });
    EXPECT_EQ(early, first);
  }
  EXPECT_EQ(compared, 1800U);
}

// Richomme, Saari and Zamboni (2010) give these values and least lengths.
TEST(AbelianAutomaton, TheCommandSavesTribonaccisAsALibrary) {
  const Scratch scratch;
  EXPECT_EQ(shell("morphic abelian tribonacci --out " + scratch.path("AB.txt")).out,
            "value,first,status\n3,1,proved\n4,3,proved\n5,30,proved\n6,342,proved\n7,3914,proved\n");
  EXPECT_EQ(
      shell("morphic prove --expect-true -e 'eval it \"?msd_trib AB[3914]=@7\"' --library " + scratch.path())
          .exit_code,
      0);
  EXPECT_TRUE(contains(shell("morphic abelian rudin-shapiro --values").err, "seems not to be balanced"));
  EXPECT_TRUE(contains(shell("morphic abelian '0->0111,1->0' --values").err, "not a Pisot number"));
  EXPECT_EQ(shell("morphic abelian tribonacci --values --k 2").exit_code, 2);
}

}  // namespace morphic::test

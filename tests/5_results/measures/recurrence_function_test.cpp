
#include "core/format.hpp"
#include "morphic/measure/recurrence.hpp"
#include "support/definitions.hpp"

namespace morphic::test {
namespace {

std::vector<RecurrenceRow> recurrence_rows(const Subject& subject, const Integer& from, const Integer& to,
                                           Engine engine = Engine::automatic) {
  std::vector<RecurrenceRow> rows;
  measure_recurrence(subject, from, to, [&](const RecurrenceRow& row) { rows.push_back(row); }, {engine});
  return rows;
}

/// One more than the longest factor, and the longest prefix, that lacks some factor of length n.
std::pair<Integer, Integer> naive_recurrence(const Word& word, std::size_t n) {
  std::size_t window = 0;
  std::size_t prefix = 0;
  for (const auto& [factor, positions] : naive_occurrences(word, n)) {
    prefix = std::max(prefix, positions[0] + n);
    for (std::size_t start = 0, next = 0; start < word.size() && n > 0; ++start) {
      next += next < positions.size() && positions[next] < start ? 1U : 0U;
      window = std::max(window, (next < positions.size() ? positions[next] + n : word.size() + 1) - start);
    }
  }
  return {window, prefix};
}

}  // namespace

TEST(Recurrence, FiniteWordsMatchTheDefinition) {
  for_each_finite_word(70, [](const Subject& subject, const Word& letters, Engine engine) {
    for (const RecurrenceRow& row : recurrence_rows(subject, 0, letters.size() + 1, engine)) {
      EXPECT_EQ(std::pair(*row.recurrence, row.appearance), naive_recurrence(letters, saturate(row.n)))
          << row.n;
      EXPECT_EQ(row.status, Status::observed);
    }
  });
}

TEST(Recurrence, InfiniteWordsMatchALongPrefixOrOutgrowIt) {
  for_each_infinite_word(50, 100, [](const MorphicWord& word, const Word& letters, Engine engine) {
    for (const RecurrenceRow& row : recurrence_rows(word, 0, 5, engine)) {
      const auto [window, prefix] = naive_recurrence(letters, saturate(row.n));
      EXPECT_EQ(row.status, Status::certified);
      EXPECT_EQ(row.appearance, prefix);
      if (row.recurrence && *row.recurrence <= 100) {
        EXPECT_EQ(row.recurrence, window);
      } else if (engine == Engine::automatic) {
        const Integer longer = *recurrence_rows({word, 300'000}, row.n, row.n)[0].recurrence;
        EXPECT_TRUE(row.recurrence ? row.recurrence == longer : longer > window) << row.n;
      }
    }
  });
}

TEST(Recurrence, ThueMorseFollowsThePublishedFormula) {
  for (const Integer& from : {Integer(3), (Integer(1) << 100U) - 5}) {
    for (const RecurrenceRow& row : recurrence_rows(parse_word("thue-morse"), from, from + 300)) {
      EXPECT_EQ(row.recurrence, 9 * (Integer(1) << msb(row.n - 2)) + row.n - 1);
      EXPECT_EQ(row.status, Status::certified);
    }
  }
}

TEST(Recurrence, IsInfiniteFromTheFirstLengthWithUnboundedGaps) {
  // Only the start of this word has 000.
  const auto rows = recurrence_rows(parse_word("s->s0,0->01,1->0", "", "s->000,0->0,1->1"), 2, 3);
  EXPECT_TRUE(rows[0].recurrence);
  EXPECT_FALSE(rows[1].recurrence);
  EXPECT_FALSE(recurrence_rows(parse_word("cantor"), 1, 1)[0].recurrence);
  EXPECT_EQ(recurrence_rows(parse_word("chacon"), power_of_ten(30), power_of_ten(30))[0].status,
            Status::certified);
}

}  // namespace morphic::test

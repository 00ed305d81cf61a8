
#include "morphic/measure/returns.hpp"
#include "support/definitions.hpp"

namespace morphic::test {
namespace {

std::vector<std::pair<Integer, Integer>> places_of(const ReturnWords& found) {
  std::vector<std::pair<Integer, Integer>> places;
  places.reserve(found.words.size());
  for (const auto& [position, length] : found.words) places.emplace_back(position, length);
  return places;
}

}  // namespace

TEST(Returns, FiniteWordsMatchTheDefinition) {
  for_each_finite_word(50, [](const Subject& subject, const Word& letters, Engine engine) {
    for (const std::size_t n : {1U, 2U, 5U}) {
      for (const auto& [factor, positions] : naive_occurrences(letters, n))
        EXPECT_EQ(places_of(find_return_words(subject, factor, {engine})), naive_returns(letters, positions));
    }
  });
}

TEST(Returns, TheDerivedWordSpellsOutTheWord) {
  int derived = 0;
  for_each_infinite_word(30, 200, [&](const MorphicWord& word, const Word& letters, Engine engine) {
    const Word factor(letters.begin() + 7, letters.begin() + 10);
    const std::vector<std::size_t> positions = naive_occurrences(letters, 3).at(factor);
    const ReturnWords found = find_return_words(word, factor, {engine});
    EXPECT_NE(found.status == Status::certified, found.are_infinitely_many);
    if (found.status != Status::certified) return;
    EXPECT_EQ(places_of(found), naive_returns(letters, positions));
    if (!found.derived) return;
    ++derived;
    const Word sequence = letters_of(*found.derived, 0, positions.size() - 1);
    for (std::size_t i = 0; i < sequence.size(); ++i) {
      const ReturnWord& next = found.words.at(sequence[i]);
      ASSERT_EQ(next.length, positions[i + 1] - positions[i]);
      ASSERT_TRUE(std::equal(&letters[positions[i]], &letters[positions[i + 1]],
                             &letters[next.position.convert_to<std::size_t>()]));
    }
  });
  EXPECT_GT(derived, 15);
}

TEST(Returns, ThueMorseDerivesToItsTernaryForm) {
  const ReturnWords found = find_return_words(parse_word("thue-morse"), {0});
  EXPECT_EQ(to_string(found.derived->morphism()), to_string(parse_morphism("1->123,2->13,3->2")));
  EXPECT_FALSE(found.derived->coding());
}

TEST(Returns, FactorsThatVanishOrThinOutAreToldApart) {
  const MorphicWord numbers = parse_word("fibonacci-numbers");
  const ReturnWords vanishing = find_return_words(numbers, {1, 1});
  EXPECT_EQ(vanishing.status, Status::certified);
  EXPECT_EQ(vanishing.words.size(), 1U);
  EXPECT_TRUE(find_return_words(numbers, {1}).are_infinitely_many);
  EXPECT_TRUE(contains(error_of([] { find_return_words(parse_word("fibonacci"), {1, 1}); }), "not a factor"));
}

}  // namespace morphic::test

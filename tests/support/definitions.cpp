#include "support/definitions.hpp"

#include <set>
#include "core/format.hpp"
#include "morphic_words/appearance_bound.hpp"

namespace morphic::test {
namespace {

MorphicWord eventually_periodic_word(Random& random) {
  const Morphism coding(digits(2), digits(3),
                        {random.word(random.between(0, 4), 3), random.word(random.between(1, 5), 2)});
  return MorphicWord(Morphism(digits(2), digits(2), {{0, 1}, {1}}), 0, coding);
}

MorphicWord any_word(unsigned seed, Random& random) {
  if (seed % 5 == 0) return eventually_periodic_word(random);
  return seed % 5 == 1 ? primitive_word(random) : awkward_word(random);
}

}  // namespace

std::map<Word, std::vector<std::size_t>> naive_occurrences(const Word& word, std::size_t n) {
  std::map<Word, std::vector<std::size_t>> occurrences;
  for (std::size_t i = 0; i + n <= word.size(); ++i)
    occurrences[Word(word.data() + i, word.data() + i + n)].push_back(i);
  return occurrences;
}

std::vector<std::pair<Integer, Integer>> naive_returns(const Word& word,
                                                       const std::vector<std::size_t>& positions) {
  std::set<Word> seen;
  std::vector<std::pair<Integer, Integer>> returns;
  for (std::size_t i = 1; i < positions.size(); ++i) {
    if (seen.emplace(word.data() + positions[i - 1], word.data() + positions[i]).second)
      returns.emplace_back(positions[i - 1], positions[i] - positions[i - 1]);
  }
  return returns;
}

Word letters_of(const Subject& subject, const Integer& position, const Integer& length) {
  return subject.text(position + length)->letters(position, saturate(length));
}

void for_each_finite_word(unsigned count,
                          const std::function<void(const Subject&, const Word&, Engine)>& visit) {
  for (const unsigned seed : seeds(count)) {
    Random random(seed);
    const std::size_t length = seed % 7 == 0 ? random.between(0, 3) : random.between(4, 70);
    const std::size_t letters = random.between(1, 4);
    const Subject subject = seed % 3 == 0
                                ? Subject(make_text(digits(letters), random.repetitive_word(length, letters)))
                                : Subject(any_word(seed, random), length);
    const Word word = letters_of(subject, 0, length);
    for (const Engine engine : {Engine::graph, Engine::suffix_array}) {
      SCOPED_TRACE(fmt::format("seed {}, {}: {}", seed, to_string(engine), subject.alphabet().spell(word)));
      visit(subject, word, engine);
    }
  }
}

void for_each_infinite_word(unsigned count, std::size_t n,
                            const std::function<void(const MorphicWord&, const Word&, Engine)>& visit) {
  constexpr std::size_t length = 6000;
  unsigned visited = 0;
  for (const unsigned seed : seeds(count)) {
    Random random(seed);
    const MorphicWord word = any_word(seed, random);
    if (appearance_bound(normal_form(word), n, {}).value_or(length) > length / 2) continue;
    ++visited;
    for (const Engine engine : {Engine::automatic, Engine::suffix_array}) {
      SCOPED_TRACE(fmt::format("seed {}, {}: {}", seed, to_string(engine), describe(word)));
      visit(word, letters_of(word, 0, length), engine);
    }
  }
  EXPECT_GT(2 * visited, seeds(count).size());
}

}  // namespace morphic::test

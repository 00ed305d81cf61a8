#include "built_words/transduced_word.hpp"

#include "support/awkward_words.hpp"
#include "support/environment.hpp"

namespace morphic::test {

TEST(TransducedWords, AreWhatARandomTransducerWrites) {
  int infinite = 0;
  int too_large = 0;
  for (const unsigned seed : seeds(150)) {
    Random random(seed);
    const MorphicWord word = seed % 3 == 0 ? primitive_word(random)
                                           : (seed % 3 == 1 ? awkward_word(random) : random.morphic_word());
    const std::size_t states = random.between(1, 3);
    std::vector<std::pair<std::size_t, Word>> moves;
    while (moves.size() < states * word.alphabet().size())
      moves.emplace_back(random.between(0, states - 1), random.word(random.between(0, 2), 3));
    const SequentialTransducer transducer{{0}, [&](SequentialTransducer::State& state, Letter letter) {
                                            const auto& [target, written] =
                                                moves[letter * states + static_cast<std::size_t>(state[0])];
                                            state[0] = static_cast<std::int64_t>(target);
                                            SequentialTransducer::Output output;
                                            for (const Letter each : written)
                                              output.push_back(std::to_string(each));
                                            return output;
                                          }};
    std::string expected;
    std::size_t early = 0;
    SequentialTransducer::State state{0};
    const Word letters = word.prefix(4000)->letters(0, 4000);
    for (std::size_t i = 0; i < letters.size(); ++i) {
      for (const std::string& name : transducer.read(state, letters[i])) expected += name;
      if (i == letters.size() / 4) early = expected.size();
    }
    SCOPED_TRACE(describe(word));
    try {
      const MorphicWord image = transduced(word, transducer, "", {});
      EXPECT_EQ(image.alphabet().spell(image.prefix(expected.size())->letters(0, expected.size())), expected);
      ++infinite;
    } catch (const InputError&) {
      EXPECT_EQ(expected.size(), early);
    } catch (const LimitError&) {
      ++too_large;
    }
  }
  EXPECT_GT(infinite, 100);
  EXPECT_LE(too_large, 5);
}

}  // namespace morphic::test

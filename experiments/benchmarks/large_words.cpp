#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <random>

#include "harness.hpp"
#include "morphic/measure/constants.hpp"
#include "morphic_words/pansiot_pisot_growth.hpp"

namespace morphic::bench {
namespace {

/// The images have from `shortest` to `longest` letters. Each letter follows in the image of the one before,
/// so that a morphism with many letters is still primitive.
MorphicWord seeded_large_word(unsigned seed, std::size_t letters, std::size_t shortest, std::size_t longest) {
  for (std::mt19937 random(seed);;) {
    std::string rules;
    for (std::size_t letter = 0; letter < letters; ++letter) {
      std::vector<std::size_t> image(shortest + random() % (longest - shortest + 1));
      for (std::size_t& entry : image) entry = random() % letters;
      image[random() % image.size()] = (letter + 1) % letters;
      if (letter == 0) image.insert(image.begin(), 0);
      if (image.size() > longest) {
        image.pop_back();
        image.back() = 1;
      }
      rules += fmt::format("{}->{}; ", letter, fmt::join(image, ","));
    }
    MorphicWord word = parse_word(rules);
    if (analyze_growth(word).primitive && !word.eventual_period()) return word;
  }
}

/// The time is that of the slowest word whose four limits are proved, and the counters give the rest.
void seeded_constants(benchmark::State& state, unsigned words, std::size_t letters, std::size_t shortest,
                      std::size_t longest, std::size_t digits, std::int64_t level) {
  for ([[maybe_unused]] auto iteration : state) {
    std::vector<Cost> costs;
    for (unsigned seed = 1; seed <= words; ++seed) {
      const MorphicWord word = seeded_large_word(seed, letters, shortest, longest);
      try {
        costs.push_back(measure([&] {
          const Budget budget({.time = std::chrono::seconds(60)});
          for (const Constant& row : find_constants(word, digits, {Engine::automatic, budget})) {
            if (row.status != Status::proved) throw std::runtime_error(row.quantity + " is not proved");
          }
        }));
      } catch (const std::runtime_error&) {
        state.counters["unproved"] += 1;
      }
    }
    if (costs.empty()) return state.SkipWithError("no word was proved");
    std::ranges::sort(costs, {}, &Cost::seconds);
    state.counters["median_s"] = costs[costs.size() / 2].seconds;
    report(state, costs.back(), divsufsort_cost(level));
  }
}

}  // namespace

BENCHMARK_CAPTURE(seeded_constants, letters_15, 20, 15, 1, 4, 30, 18)->Apply(once);
BENCHMARK_CAPTURE(seeded_constants, letters_30, 20, 30, 1, 4, 30, 18)->Apply(once);
BENCHMARK_CAPTURE(seeded_constants, letters_60, 5, 60, 1, 4, 30, 18)->Apply(once);
BENCHMARK_CAPTURE(seeded_constants, letters_100, 1, 100, 1, 4, 30, 18)->Apply(once);
BENCHMARK_CAPTURE(seeded_constants, letters_30_digits_10000, 20, 30, 1, 4, 10'000, 18)->Apply(once);
BENCHMARK_CAPTURE(seeded_constants, images_100, 3, 3, 75, 100, 30, 16)->Apply(once);
BENCHMARK_CAPTURE(seeded_constants, images_400, 3, 3, 300, 400, 30, 16)->Apply(once);
BENCHMARK_CAPTURE(seeded_constants, images_40, 3, 8, 20, 40, 30, 16)->Apply(once);
BENCHMARK_CAPTURE(command, recurrence_quotient, "constants 'a->abc,b->ecc,c->bba,d->bed,e->bad' --all", 18)
    ->Apply(once);
BENCHMARK_CAPTURE(command, threshold_8_7,
                  "constants 'sturmian [0;1,4,2,(3)] | colour 0->01,1->234567284963254768294365274869'", 18)
    ->Apply(once);
BENCHMARK_CAPTURE(command, threshold_11_10, "constants 'sturmian [0;1,1,3,(2)] | colour 0->abcdef,1->ghijkl'",
                  18)
    ->Apply(once);
BENCHMARK_CAPTURE(command, colouring_16,
                  "constants 'sturmian [0;1,1,3,(2)] | colour 0->abcdefgh,1->ijklmnop'", 18)
    ->Apply(once);
BENCHMARK_CAPTURE(command, colouring_16_fibonacci, "constants 'fibonacci | colour 0->abcdefgh,1->ijklmnop'",
                  18)
    ->Apply(once);
BENCHMARK_CAPTURE(command, polynomial_growth, "constants '0->01,1->21,2->2' --all", 16)->Apply(once);
BENCHMARK_CAPTURE(command, unbounded_powers, "constants 'a->acab,b->ba,c->ccc'", 16)->Apply(once);
BENCHMARK_CAPTURE(command, exponent_1000, "recurrence '0->0^1000 1,1->0' --at 1e30", 16)->Apply(once);
BENCHMARK_CAPTURE(command, exponent_2000, "recurrence '0->0^2000 1,1->0' --at 1e30", 16)->Apply(once);
BENCHMARK_CAPTURE(command, threshold_5_4,
                  "constants '0->010101101101010110110,1->101010101101101101101 | pansiot 5'", 18)
    ->Apply(once);

}  // namespace morphic::bench

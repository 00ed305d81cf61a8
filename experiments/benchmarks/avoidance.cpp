#include <fmt/format.h>

#include <algorithm>
#include <chrono>

#include "experiments/survey_words.hpp"
#include "harness.hpp"
#include "morphic/measure/avoidance.hpp"

namespace morphic::bench {
namespace {

/// Keränen's morphism takes each letter to the image of the one before, with every letter moved on by one.
std::string keranen_arguments() {
  std::string image = "abcacdcbcdcadcdbdabacabadbabcbdbcbacbcdcacbabdabacadcbcdcacdbcbacbcdcacdcbdcdadbdcbca";
  std::string rules;
  for (const char letter : {'a', 'b', 'c', 'd'}) {
    rules += fmt::format("{}->{},", letter, image);
    for (char& each : image) each = static_cast<char>('a' + (each - 'a' + 1) % 4);
  }
  return fmt::format("avoids '{}' --power 2 --abelian", rules);
}

constexpr const char* rao_rosenfeld =
    "avoids 'a->ace,b->adf,c->bdf,d->bdc,e->afe,f->bce' --power 2 --abelian";
constexpr const char* on_three_letters =
    " --coding 'a->bbbaabaaac,b->bccacccbcc,c->ccccbbbcbc,d->ccccccccaa,e->bbbbbcabaa,f->aaaaaaabaa'";

/// Abelian powers from 2 to 7 in 200 seeded primitive words. The counters tell how many are decided, and how
/// many of those disagree with a search of the first 20,000 letters as a finite word.
void seeded_abelian_powers(benchmark::State& state) {
  SurveySpec survey;
  survey.family = Family{{2, 3, 4}, 6, true, false, 200, 1};
  for ([[maybe_unused]] auto iteration : state) {
    std::chrono::duration<double> time{};
    std::size_t number = 0;
    state.counters["disagree"] = 0;
    for (const WordSpec& spec : survey_words(survey, {}, {})) {
      const MorphicWord word = spec.make({});
      const PowerPattern pattern{.exponent = {2 + number++ % 6, 1}, .kind = PowerPattern::Kind::abelian};
      const auto start = std::chrono::steady_clock::now();
      const Avoidance found = find_powers(word, pattern);
      time += std::chrono::steady_clock::now() - start;
      const auto end_of = [](const Avoidance& each) {
        return each.first ? std::min<Integer>(each.first->position + each.first->length, 20'001) : 20'001;
      };
      state.counters["decided"] += found.status == Status::proved ? 1 : 0;
      state.counters["avoided"] += found.status == Status::proved && found.avoids ? 1 : 0;
      state.counters["disagree"] +=
          end_of(found) != end_of(find_powers(word.prefix(20'000), pattern, {false})) ? 1 : 0;
    }
    report(state, {time.count(), 0}, divsufsort_cost(18));
  }
}

}  // namespace

BENCHMARK_CAPTURE(command, avoids_dekking, "avoids '0->011,1->0001' --power 4 --abelian", 18)->Apply(once);
BENCHMARK_CAPTURE(command, avoids_keranen, keranen_arguments(), 18)->Apply(once);
BENCHMARK_CAPTURE(command, avoids_additive_cubes, "avoids '0->03,1->43,3->1,4->01' --power 3 --additive", 18)
    ->Apply(once);
BENCHMARK_CAPTURE(command, avoids_singular, rao_rosenfeld, 18)->Apply(once);
BENCHMARK_CAPTURE(command, avoids_long_squares,
                  fmt::format("{}{} --min-period 6", rao_rosenfeld, on_three_letters), 18)
    ->Apply(once);
BENCHMARK_CAPTURE(command, avoids_counted_squares, fmt::format("{}{}", rao_rosenfeld, on_three_letters), 18)
    ->Apply(once);
BENCHMARK_CAPTURE(command, avoids_rich, "avoids '0->00001,1->01101' --power 5 --additive", 18)->Apply(once);
BENCHMARK_CAPTURE(command, avoids_three_squares,
                  "avoids 'a->abc,b->ac,c->b' --coding 'a->01001110001101,b->0011,c->000111' --power 2", 18)
    ->Apply(once);
BENCHMARK(seeded_abelian_powers)->Apply(once);

}  // namespace morphic::bench

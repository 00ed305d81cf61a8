#include <random>

#include "core/format.hpp"
#include "harness.hpp"
#include "measures/from_sample.hpp"
#include "suffix_array/suffix_and_lcp_array.hpp"

namespace morphic::bench {
namespace {

/// The whole program gives the complexity of every length of a prefix, from its letters.
Cost table_cost(const std::string& prefix) {
  return measure_command("\"$MORPHIC\" complexity --pieces --engine suffix-array " + prefix);
}

/// Of K_level. Baseline: bare divsufsort on K_18.
void suffix_array_table(benchmark::State& state) {
  for ([[maybe_unused]] auto iteration : state)
    report(state, table_cost(fmt::format("kimberling --level {}", state.range(0))), divsufsort_cost(18),
           kimberling_length(state.range(0)));
}

/// The same from a file of digits.
void suffix_array_from_file(benchmark::State& state) {
  const TemporaryPath file("digits.txt");
  measure_command(fmt::format("\"$MORPHIC\" generate kimberling --level 18 >'{}'", file.path.string()));
  for ([[maybe_unused]] auto iteration : state)
    report(state, table_cost(fmt::format("--file '{}'", file.path.string())), divsufsort_cost(18),
           kimberling_length(18));
}

/// K_level. Baseline: writing its letters out a megabyte at a time, on one core.
void suffix_array_beside_reading(benchmark::State& state) {
  constexpr std::uint64_t chunk = 1U << 23U;
  const std::uint64_t length = kimberling_length(state.range(0));
  const Cost reading = measure([&] {
    const TextPtr text = kimberling().prefix(length);
    const Budget budget;
    for (std::uint64_t from = 0; from < length; from += chunk)
      benchmark::DoNotOptimize(packed_factor(*text, from, std::min(chunk, length - from), budget));
  });
  for ([[maybe_unused]] auto iteration : state)
    report(state, table_cost(fmt::format("kimberling --level {}", state.range(0))), reading, length);
}

/// 2·10^8 letters in 150 MB. Baseline: divsufsort on K_18.
void suffix_array_in_little_memory(benchmark::State& state, const std::string& word) {
  for ([[maybe_unused]] auto iteration : state)
    report(state, table_cost(word + " --length 2e8 --max-memory 150M"), divsufsort_cost(18), 200'000'000);
}

/// The size of the index of K_18, and the time of a query of each kind. Baseline: divsufsort on K_18.
void suffix_array_queries(benchmark::State& state) {
  const auto index = build_index(kimberling().prefix(kimberling_length(18)), Engine::suffix_array);
  const Integer middle = index->size() / 2;
  const Word factor = kimberling().prefix(100)->letters(0, 100);
  for ([[maybe_unused]] auto iteration : state) {
    report(state, measure([&] {
             benchmark::DoNotOptimize(index->sa(middle) + index->isa(middle) + index->lcp(middle) +
                                      index->count(factor));
             benchmark::DoNotOptimize(index->locate(factor, 1000));
           }),
           divsufsort_cost(18));
    state.counters["index_bytes"] = static_cast<double>(index->statistics().back().second);
  }
}

/// 2·10^7 random bits. Baseline: plain sorting and its table, with no attempt at runs.
void suffix_array_of_random_text(benchmark::State& state) {
  std::mt19937 random(1);
  Word letters(20'000'000);
  for (Letter& letter : letters) letter = random() % 2;
  const TextPtr text = make_text(kimberling().alphabet(), letters);
  for ([[maybe_unused]] auto iteration : state) {
    report(state, measure([&] { measure_complexity(text, text->size(), {Engine::suffix_array}); }),
           measure([&] {
             complexity_of({std::make_unique<SuffixArray>(text, Budget()), {}}, text->size(), {});
           }),
           letters.size());
  }
}

}  // namespace

BENCHMARK(suffix_array_table)->DenseRange(18, 26, 2)->Apply(once);
BENCHMARK(suffix_array_from_file)->Apply(once);
BENCHMARK(suffix_array_beside_reading)->Arg(26)->Apply(once);
BENCHMARK_CAPTURE(suffix_array_in_little_memory, thue_morse, "thue-morse")->Apply(once);
BENCHMARK_CAPTURE(suffix_array_in_little_memory, rudin_shapiro, "rudin-shapiro")->Apply(once);
BENCHMARK_CAPTURE(suffix_array_in_little_memory, not_pisot, "'0->03,1->43,3->1,4->01'")->Apply(once);
BENCHMARK_CAPTURE(suffix_array_in_little_memory, cantor, "cantor")->Apply(once);
BENCHMARK(suffix_array_queries)->Apply(once);
BENCHMARK(suffix_array_of_random_text)->Apply(once);

}  // namespace morphic::bench

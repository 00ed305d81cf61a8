#include <cstring>

#include "finite_words/packed_text.hpp"
#include "harness.hpp"

namespace morphic::bench {
namespace {

/// Baseline: copying as many packed bytes into fresh memory.
void generate_level(benchmark::State& state) {
  const std::uint64_t length = kimberling_length(state.range(0));
  for ([[maybe_unused]] auto iteration : state) {
    std::vector<char> source;
    std::unique_ptr<char[]> target;
    const Cost copy = measure(
        [&] {
          target = std::make_unique_for_overwrite<char[]>(source.size());
          benchmark::DoNotOptimize(std::memcpy(target.get(), source.data(), source.size()));
        },
        [&] { source.assign(length / 8, 1); });
    PackedTextPtr text;
    report(state, measure([&] { text = packed_prefix(kimberling().prefix(length), length, {}); }), copy,
           length);
  }
}

}  // namespace

BENCHMARK(generate_level)->Arg(22)->Apply(once);

}  // namespace morphic::bench

#include <fmt/format.h>

#include "core/format.hpp"
#include "finite_words/packed_text.hpp"
#include "harness.hpp"
#include "morphic/measure/complexity.hpp"

namespace morphic::bench {
namespace {

/// The complete piecewise complexity of a finite subject.
std::vector<std::array<Integer, 3>> all_pieces(const Subject& subject) {
  const Integer length = subject.length().value_or(0);
  std::vector<std::array<Integer, 3>> pieces;
  measure_complexity(subject, length, {Engine::graph})
      .for_each_piece(0, length, [&](const ComplexityPiece& piece) {
        pieces.push_back({piece.from, piece.complexity, piece.slope});
      });
  return pieces;
}

/// 10^digits letters from the grammar. Baseline: divsufsort on K_level.
void graph_from_grammar(benchmark::State& state) {
  const Integer length = power_of_ten(static_cast<std::size_t>(state.range(0)));
  for ([[maybe_unused]] auto iteration : state) {
    report(state, measure([&] { all_pieces({kimberling(), length}); }), divsufsort_cost(state.range(1)));
  }
}

/// The whole program, on K_level as a file of digits. Baseline: divsufsort on the same word.
void graph_from_file(benchmark::State& state) {
  const TemporaryPath file("digits.txt");
  measure_command(
      fmt::format("\"$MORPHIC\" generate kimberling --level {} >'{}'", state.range(0), file.path.string()));
  for ([[maybe_unused]] auto iteration : state) {
    const Cost cost =
        measure_command(fmt::format("\"$MORPHIC\" complexity --file '{}' --pieces", file.path.string()));
    report(state, cost, divsufsort_cost(state.range(0)), kimberling_length(state.range(0)));
  }
}

/// 10^digits letters written out and indexed with no grammar; the rows must be the grammar's.
/// Baseline: divsufsort on K_18.
void graph_from_packed_text(benchmark::State& state) {
  const std::uint64_t length = saturate(power_of_ten(static_cast<std::size_t>(state.range(0))));
  for ([[maybe_unused]] auto iteration : state) {
    const Cost cost = measure([&] {
      const TextPtr packed = packed_prefix(kimberling().prefix(length), length, {});
      if (all_pieces(packed) != all_pieces({kimberling(), length}))
        throw std::runtime_error("the rows differ");
    });
    report(state, cost, divsufsort_cost(18), length);
  }
}

/// The whole program. Baseline: divsufsort on K_16.
void analyze_kimberling(benchmark::State& state) {
  for ([[maybe_unused]] auto iteration : state)
    report(state, measure_command("\"$MORPHIC\" analyze kimberling"), divsufsort_cost(16));
}

}  // namespace

BENCHMARK(graph_from_grammar)->ArgNames({"digits", "level"})->Args({100, 15})->Args({1000, 18})->Apply(once);
BENCHMARK(graph_from_file)->Arg(18)->Apply(once);
BENCHMARK(graph_from_packed_text)->ArgName("digits")->Arg(10)->Apply(once);
BENCHMARK(analyze_kimberling)->Apply(once);

}  // namespace morphic::bench

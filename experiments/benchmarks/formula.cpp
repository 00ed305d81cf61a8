#include <algorithm>

#include "experiments/survey_words.hpp"
#include "harness.hpp"
#include "morphic/measure/constants.hpp"

namespace morphic::bench {
namespace {

/// The median time to prove the constants of the primitive survey's words. Baseline: the median to measure
/// them by the graph.
void formula_median_constants(benchmark::State& state) {
  const Experiment experiment = read_experiment(MORPHIC_SOURCE_DIR "/experiments/primitive-survey.toml", {});
  const std::vector<WordSpec> words = survey_words(experiment.survey.value(), {}, {});
  const auto median = [&](Engine engine) {
    std::vector<Cost> costs;
    for (const WordSpec& spec : words) {
      const MorphicWord word = spec.make({});
      costs.push_back(measure([&] { find_constants(word, 30, {engine}); }));
    }
    std::ranges::sort(costs, {}, &Cost::seconds);
    return costs[costs.size() / 2];
  };
  for ([[maybe_unused]] auto iteration : state)
    report(state, median(Engine::automatic), median(Engine::graph));
}

}  // namespace

BENCHMARK_CAPTURE(command, far_length, "complexity kimberling --at 1e10000", 15)->Apply(once);
BENCHMARK_CAPTURE(command, long_image, "constants '0->0^1000 1,1->0'", 16)->Apply(once);
BENCHMARK_CAPTURE(command, five_bonacci, "constants '0->01,1->02,2->03,3->04,4->0'", 16)->Apply(once);
BENCHMARK_CAPTURE(command, built_runs, "formula 'paperfolding | runs'", 16)->Apply(once);
BENCHMARK_CAPTURE(command, built_every, "formula 'thue-morse | every 5'", 16)->Apply(once);
BENCHMARK_CAPTURE(command, quadratic_rows, "complexity aab --at 20000", 18)->Apply(once);
BENCHMARK(formula_median_constants)->Apply(once);

}  // namespace morphic::bench

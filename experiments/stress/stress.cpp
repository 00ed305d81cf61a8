// Prints method,length,seconds,peak_bytes for ever longer prefixes of kimberling, each run in a fresh
// process. Our engines also give the complexity of every length; the baselines only build their index.

#include <sdsl/cst_sct3.hpp>
#include <sdsl/suffix_trees.hpp>

#include "../benchmarks/harness.hpp"
#include "core/format.hpp"
#include "finite_words/packed_text.hpp"
#include "morphic/measure/complexity.hpp"

namespace morphic::bench {
namespace {

void sweep(std::string_view method, std::size_t last_digits,
           const std::function<Cost(std::uint64_t)>& cost_of) {
  for (std::size_t digits = 4; digits <= last_digits; ++digits) {
    const Cost cost = cost_of(saturate(power_of_ten(digits)));
    fmt::print("{},1e{},{:.6f},{:.0f}\n", method, digits, cost.seconds, cost.peak_bytes);
    static_cast<void>(std::fflush(stdout));
  }
}

Cost suffix_tree_cost(std::uint64_t length) {
  std::string text;
  return measure(
      [&] {
        sdsl::cst_sct3<> tree;
        sdsl::construct_im(tree, text, 1);
      },
      [&] { text = kimberling().alphabet().spell(kimberling().prefix(length)->letters(0, length)); });
}

void run_sweeps() {
  fmt::print("method,length,seconds,peak_bytes\n");
  static_cast<void>(std::fflush(stdout));
  sweep("graph from the grammar", 14, [](std::uint64_t length) {
    return measure([&] { measure_complexity({kimberling(), length}, length, {Engine::graph}); });
  });
  sweep("graph from packed text", 10, [](std::uint64_t length) {
    return measure([&] {
      measure_complexity(TextPtr(packed_prefix(kimberling().prefix(length), length, {})), length,
                         {Engine::graph});
    });
  });
  sweep("suffix array", 12, [](std::uint64_t length) {
    return measure([&] { measure_complexity({kimberling(), length}, length, {Engine::suffix_array}); });
  });
  sweep("divsufsort alone", 8, sorting_cost);
  sweep("SDSL cst_sct3", 7, suffix_tree_cost);
}

}  // namespace
}  // namespace morphic::bench

int main() {
  try {
    morphic::bench::run_sweeps();
  } catch (const std::exception& error) {
    static_cast<void>(std::fputs(error.what(), stderr));
    return 1;
  }
}

#pragma once

#include <benchmark/benchmark.h>

#include <filesystem>
#include <functional>
#include <string>

#include "morphic/word/morphic_word.hpp"

namespace morphic::bench {

struct Cost {
  double seconds = 0;
  double peak_bytes = 0;  ///< Resident memory of the whole process.
};

/// Runs `prepare` and then `work` in a fresh process, so that the peak is its own. Only `work` is timed.
Cost measure(
    const std::function<void()>& work, const std::function<void()>& prepare = [] {});
/// Runs a shell command, in which $MORPHIC is the built program and $SOURCE the checkout. Throws if it fails.
Cost measure_command(const std::string& command);

const MorphicWord& kimberling();
/// The length of K_level.
std::uint64_t kimberling_length(std::int64_t level);
/// Bare divsufsort on a prefix of kimberling.
Cost sorting_cost(std::uint64_t length);
/// The same on K_level, measured once a run.
Cost divsufsort_cost(std::int64_t level);

/// Sets the time, and the counters that compare it with the baseline's. `letters` may be 0.
void report(benchmark::State& state, const Cost& cost, const Cost& baseline, std::uint64_t letters = 0);
/// One iteration, timed by report().
void once(benchmark::internal::Benchmark* benchmark);

/// A path in the temporary folder, removed with the object.
struct TemporaryPath {
  explicit TemporaryPath(const std::string& name);
  TemporaryPath(const TemporaryPath&) = delete;
  TemporaryPath& operator=(const TemporaryPath&) = delete;
  ~TemporaryPath();
  std::filesystem::path path;
};

/// The whole program, beside divsufsort on K_level.
void command(benchmark::State& state, const std::string& arguments, std::int64_t level);

}  // namespace morphic::bench

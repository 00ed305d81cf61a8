#include "harness.hpp"

#include <divsufsort.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cstdio>
#include <cstdlib>
#include <map>

#include "core/format.hpp"

namespace morphic::bench {

Cost measure(const std::function<void()>& work, const std::function<void()>& prepare) {
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) throw std::runtime_error("cannot make a pipe");
  const pid_t child = fork();
  if (child == 0) {
    try {
      prepare();
      const auto start = std::chrono::steady_clock::now();
      work();
      const double seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
      _exit(write(ends[1], &seconds, sizeof seconds) == sizeof seconds ? 0 : 1);
    } catch (const std::exception& error) {
      fmt::print(stderr, "{}\n", error.what());
      _exit(1);
    }
  }
  close(ends[1]);
  Cost cost;
  const bool reported = read(ends[0], &cost.seconds, sizeof cost.seconds) == sizeof cost.seconds;
  close(ends[0]);
  rusage usage{};
  wait4(child, nullptr, 0, &usage);
  if (!reported) throw std::runtime_error("the measured work failed");
  cost.peak_bytes = static_cast<double>(usage.ru_maxrss) * 1024;
  return cost;
}

Cost measure_command(const std::string& command) {
  return measure([&] {
    setenv("MORPHIC", MORPHIC_PROGRAM, 1);
    setenv("SOURCE", MORPHIC_SOURCE_DIR, 1);
    if (std::system(("(" + command + ") >/dev/null").c_str()) != 0)
      throw std::runtime_error("failed: " + command);
  });
}

const MorphicWord& kimberling() {
  static const MorphicWord word = parse_word("kimberling");
  return word;
}

std::uint64_t kimberling_length(std::int64_t level) { return saturate(level_length(kimberling(), level)); }

Cost sorting_cost(std::uint64_t length) {
  Word text;
  return measure(
      [&] {
        const auto order = std::make_unique_for_overwrite<saidx_t[]>(length);
        benchmark::DoNotOptimize(divsufsort(text.data(), order.get(), static_cast<saidx_t>(length)));
      },
      [&] { text = kimberling().prefix(length)->letters(0, length); });
}

Cost divsufsort_cost(std::int64_t level) {
  static std::map<std::int64_t, Cost> known;
  if (!known.contains(level)) known[level] = sorting_cost(kimberling_length(level));
  return known[level];
}

void report(benchmark::State& state, const Cost& cost, const Cost& baseline, std::uint64_t letters) {
  state.SetIterationTime(cost.seconds);
  state.counters["baseline_s"] = baseline.seconds;
  state.counters["ratio"] = cost.seconds / baseline.seconds;
  state.counters["peak_MB"] = cost.peak_bytes / 1e6;
  if (letters == 0) return;
  state.counters["peak_bytes_per_letter"] = cost.peak_bytes / static_cast<double>(letters);
  state.counters["ns_per_letter"] = cost.seconds * 1e9 / static_cast<double>(letters);
}

void once(benchmark::internal::Benchmark* benchmark) {
  benchmark->Iterations(1)->UseManualTime()->Unit(benchmark::kMillisecond);
}

TemporaryPath::TemporaryPath(const std::string& name)
    : path(std::filesystem::temp_directory_path() / fmt::format("morphic-{}-{}", getpid(), name)) {}

TemporaryPath::~TemporaryPath() {
  std::error_code ignored;
  std::filesystem::remove_all(path, ignored);
}

void command(benchmark::State& state, const std::string& arguments, std::int64_t level) {
  for ([[maybe_unused]] auto iteration : state)
    report(state, measure_command("\"$MORPHIC\" " + arguments + " 2>/dev/null"), divsufsort_cost(level));
}

}  // namespace morphic::bench

#pragma once

// What the system lets this process use. `root` is where /proc and /sys are looked for.

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace morphic {

/// Bytes that could still be taken. UINT64_MAX stands for no limit.
struct MemoryRoom {
  std::uint64_t free = UINT64_MAX;     ///< Before the machine swaps.
  std::uint64_t group = UINT64_MAX;    ///< Under every enclosing cgroup, by all its processes together.
  std::uint64_t process = UINT64_MAX;  ///< Under `ulimit -v` and `ulimit -d`, by each process.
};

MemoryRoom memory_room(const std::filesystem::path& root = "/");

/// The cores in the affinity mask, or as many as the cgroups' CPU quota keeps busy. At least 1.
std::size_t usable_cores(const std::filesystem::path& root = "/");

/// The processor seconds that this process has used.
double processor_seconds();
/// Those after which `ulimit -t` has it killed.
std::optional<double> processor_limit();
std::string out_of_processor_time(std::string_view stage);

/// For a program that makes and drops many tables of some megabytes: has the allocator keep them, on huge
/// pages, since fresh memory from the system costs a fifth of such work.
void keep_freed_memory();

}  // namespace morphic

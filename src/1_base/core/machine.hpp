// These functions find what the system lets this process use. /proc and /sys are looked for under `root`.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace morphic {

/// Each member counts the bytes that could still be taken. UINT64_MAX stands for no limit.
struct MemoryRoom {
  std::uint64_t free = UINT64_MAX;     ///< Beyond this, the machine swaps.
  std::uint64_t group = UINT64_MAX;    ///< All processes of the enclosing cgroups share this.
  std::uint64_t process = UINT64_MAX;  ///< `ulimit -v` and `ulimit -d` leave this to each process.
};

MemoryRoom memory_room(const std::filesystem::path& root = "/");

/// Counts the cores in the affinity mask, or as many as the cgroups' CPU quota keeps busy, but at least 1.
std::size_t usable_cores(const std::filesystem::path& root = "/");

double processor_seconds();
/// After this many processor seconds, `ulimit -t` has the process killed.
std::optional<double> processor_limit();
std::string out_of_processor_time(std::string_view stage);

/// Has the allocator keep freed tables of some megabytes, on huge pages. Fresh memory from the system costs a
/// fifth of the work of a program that makes and drops many.
void keep_freed_memory();

}  // namespace morphic

#include "core/machine.hpp"

#include <sys/resource.h>
#include <unistd.h>

#ifdef __linux__
#include <sched.h>
#endif

#include <algorithm>
#include <ctime>
#include <fstream>
#include <sstream>
#include <thread>

#include "core/large_array.hpp"
#include "core/strings.hpp"

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace morphic {
namespace {

using Path = std::filesystem::path;

/// The result is empty if the system has no such file.
std::string kernel_file(const Path& path) {
  std::ostringstream content;
  content << std::ifstream(path).rdbuf();
  return content.str();
}

/// The result is empty for `max` and `-1`, which mean no limit.
std::optional<std::uint64_t> leading_number(std::string_view text) {
  const auto fields = split(text, " \t\n");
  if (fields.empty() || !is_natural(fields[0]) || fields[0].size() > 18) return std::nullopt;
  return std::stoull(std::string(fields[0]));
}

/// The number on the line that starts with the word `key`.
std::optional<std::uint64_t> number_for(std::string_view text, std::string_view key) {
  for (const std::string_view line : lines_of(text)) {
    if (line.substr(0, line.find_first_of(" \t")) == key) return leading_number(line.substr(key.size()));
  }
  return std::nullopt;
}

bool lists(std::string_view list, std::string_view item) {
  const auto items = split(list, ",");
  return std::ranges::find(items, item) != items.end();
}

/// Where a hierarchy is mounted, and which of its groups shows there. `controller` is empty for version 2.
std::vector<std::pair<Path, Path>> cgroup_mounts(const Path& root, std::string_view controller) {
  std::vector<std::pair<Path, Path>> mounts{{root / "sys/fs/cgroup" / controller, "/"}};
  const std::string table = kernel_file(root / "proc/self/mountinfo");
  for (const std::string_view line : lines_of(table)) {
    const auto fields = split(line, " ");
    if (fields.size() < 10) continue;
    const std::string_view type = fields[fields.size() - 3];
    if (controller.empty() ? type == "cgroup2" : type == "cgroup" && lists(fields.back(), controller))
      mounts.emplace_back(root / Path(fields[4]).relative_path(), fields[3]);
  }
  return mounts;
}

/// A limit may be set in any ancestor of the process's cgroups, of either version. Some folders may not
/// exist.
std::vector<Path> cgroup_folders(const Path& root, std::string_view controller) {
  std::vector<Path> folders;
  const std::string memberships = kernel_file(root / "proc/self/cgroup");
  for (std::string_view line : lines_of(memberships)) {  // ID:CONTROLLERS:PATH
    line.remove_prefix(line.find(':') + 1);
    const std::string_view controllers = line.substr(0, line.find(':'));
    if (!controllers.empty() && !lists(controllers, controller)) continue;
    for (const auto& [mount, top] : cgroup_mounts(root, controllers.empty() ? "" : controller)) {
      folders.push_back(mount);
      for (const Path& part : Path(line.substr(line.find(':') + 1)).lexically_relative(top)) {
        if (part == "..") break;
        folders.push_back(folders.back() / part);
      }
    }
  }
  return folders;
}

std::optional<std::uint64_t> soft_limit(decltype(RLIMIT_AS) resource) {
  rlimit limit{};
  if (getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY) return std::nullopt;
  return limit.rlim_cur;
}

void lower_room(std::uint64_t& room, std::optional<std::uint64_t> limit, std::uint64_t used) {
  if (limit) room = std::min(room, *limit - std::min(*limit, used));
}

}  // namespace

MemoryRoom memory_room(const Path& root) {
  MemoryRoom room;
  const auto available = number_for(kernel_file(root / "proc/meminfo"), "MemAvailable:");
  room.free = available ? *available * 1024
                        : static_cast<std::uint64_t>(sysconf(_SC_PHYS_PAGES)) *
                              static_cast<std::uint64_t>(sysconf(_SC_PAGESIZE));
  for (const Path& folder : cgroup_folders(root, "memory")) {
    // Cached files give way to a program, so only anonymous memory counts as used.
    const std::string usage = kernel_file(folder / "memory.stat");
    const std::uint64_t used = number_for(usage, "anon").value_or(number_for(usage, "total_rss").value_or(0));
    for (const char* file : {"memory.max", "memory.high", "memory.limit_in_bytes"})
      lower_room(room.group, leading_number(kernel_file(folder / file)), used);
    lower_room(room.group, number_for(usage, "hierarchical_memory_limit"), used);
  }
  const std::string status = kernel_file(root / "proc/self/status");
  lower_room(room.process, soft_limit(RLIMIT_AS), number_for(status, "VmSize:").value_or(0) * 1024);
  lower_room(room.process, soft_limit(RLIMIT_DATA), number_for(status, "VmData:").value_or(0) * 1024);
  return room;
}

std::size_t usable_cores(const Path& root) {
  std::uint64_t cores = std::thread::hardware_concurrency();
#ifdef __linux__
  if (cpu_set_t mask{}; sched_getaffinity(0, sizeof mask, &mask) == 0)
    cores = static_cast<std::uint64_t>(CPU_COUNT(&mask));
#endif
  for (const Path& folder : cgroup_folders(root, "cpu")) {
    const std::string both = kernel_file(folder / "cpu.max");  // QUOTA PERIOD
    const auto quota = leading_number(both.empty() ? kernel_file(folder / "cpu.cfs_quota_us") : both);
    const auto period = leading_number(both.empty() ? kernel_file(folder / "cpu.cfs_period_us")
                                                    : both.substr(both.find(' ') + 1));
    if (quota && period && *period > 0) cores = std::min(cores, (*quota + *period - 1) / *period);
  }
  return std::max<std::size_t>(cores, 1);
}

double processor_seconds() { return static_cast<double>(std::clock()) / CLOCKS_PER_SEC; }

std::optional<double> processor_limit() {
  static const auto seconds = soft_limit(RLIMIT_CPU);
  return seconds ? std::optional(static_cast<double>(*seconds)) : std::nullopt;
}

std::string out_of_processor_time(std::string_view stage) {
  return "the processor time ran out while " + std::string(stage) +
         "; raise its limit (ulimit -t) or ask for less";
}

void keep_freed_memory() {
#ifdef __GLIBC__
  constexpr int kept = 24 << 20U;
  if (soft_limit(RLIMIT_AS) || soft_limit(RLIMIT_DATA)) return;
  mallopt(M_MMAP_THRESHOLD, kept + 4096);
  mallopt(M_TRIM_THRESHOLD, 2 * kept);
  static_cast<void>(make_large_array<char>(kept));
#endif
}

}  // namespace morphic

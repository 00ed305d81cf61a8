#include "core/parallel.hpp"

#include <algorithm>
#include <future>
#include <vector>

#include "core/machine.hpp"

namespace morphic {

std::size_t most_parts() { return std::min<std::size_t>(usable_cores(), 8); }

void in_parallel(std::size_t parts, std::atomic<bool>& abandoned,
                 const std::function<void(std::size_t part)>& work, const std::function<void()>& waiting) {
  std::vector<std::future<void>> others;
  try {
    for (std::size_t part = 1; part < parts; ++part)
      others.push_back(std::async(std::launch::async | std::launch::deferred, work, part));
    work(0);
    for (std::future<void>& other : others) {
      while (other.wait_for(std::chrono::milliseconds(20)) == std::future_status::timeout) waiting();
      other.get();
    }
  } catch (...) {
    abandoned = true;
    throw;
  }
}

}  // namespace morphic

#include "core/memory_watch.hpp"

#include <utility>

namespace morphic {

thread_local MemoryWatch* MemoryWatch::innermost_ = nullptr;

MemoryWatch::MemoryWatch(std::uint64_t bytes, std::function<void(std::uint64_t)> on_growth)
    : bytes_(bytes), on_growth_(std::move(on_growth)), outer_(std::exchange(innermost_, this)) {}

MemoryWatch::~MemoryWatch() { innermost_ = outer_; }

void MemoryWatch::tell(std::uint64_t bytes) {
  MemoryWatch* const watch = innermost_;
  if (watch != nullptr && bytes > watch->bytes_)
    watch->on_growth_(std::exchange(watch->bytes_, 4 * watch->bytes_));
}

}  // namespace morphic

// While a MemoryWatch lives, `on_growth` is told when a reservation of this thread passes `bytes`, and again
// at each fourfold. That marks work as large at the same point on every machine, which a clock would not.
// What it throws goes to the one who reserves.
#pragma once

#include <cstdint>
#include <functional>

namespace morphic {

class MemoryWatch {
 public:
  MemoryWatch(std::uint64_t bytes, std::function<void(std::uint64_t bytes)> on_growth);
  MemoryWatch(const MemoryWatch&) = delete;
  MemoryWatch& operator=(const MemoryWatch&) = delete;
  ~MemoryWatch();

  /// Budget::Reservation reports each new size here.
  static void tell(std::uint64_t bytes);

 private:
  static thread_local MemoryWatch* innermost_;
  std::uint64_t bytes_;
  std::function<void(std::uint64_t)> on_growth_;
  MemoryWatch* outer_;
};

}  // namespace morphic

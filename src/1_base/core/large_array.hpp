// Large arrays are put on huge pages where the system offers them. Those that are read at random, as in
// suffix sorting, otherwise spend much of their time in address translation.
#pragma once

#include <sys/mman.h>

#include <memory>

namespace morphic {

/// The memory must not have been written yet.
inline void prefer_huge_pages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  constexpr std::size_t huge_page = std::size_t{1} << 21U;
  if (std::align(huge_page, huge_page, start, bytes) != nullptr)
    madvise(start, bytes / huge_page * huge_page, MADV_HUGEPAGE);
#endif
}

/// The array is left uninitialized.
template <class T>
std::unique_ptr<T[]> make_large_array(std::size_t size) {
  auto array = std::make_unique_for_overwrite<T[]>(size);
  prefer_huge_pages(array.get(), size * sizeof(T));
  return array;
}

}  // namespace morphic

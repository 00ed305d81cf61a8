#pragma once

#include <sys/mman.h>

#include <cstdint>
#include <memory>

namespace morphic {

/// Asks for huge pages for memory that is not yet written, where the system offers them. Arrays that are read
/// at random, as in suffix sorting, otherwise spend much of their time in address translation.
inline void prefer_huge_pages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  constexpr std::size_t huge_page = std::size_t{1} << 21U;
  if (std::align(huge_page, huge_page, start, bytes) != nullptr)
    madvise(start, bytes / huge_page * huge_page, MADV_HUGEPAGE);
#endif
}

/// Uninitialized, and on huge pages.
template <class T>
std::unique_ptr<T[]> make_large_array(std::size_t size) {
  auto array = std::make_unique_for_overwrite<T[]>(size);
  prefer_huge_pages(array.get(), size * sizeof(T));
  return array;
}

}  // namespace morphic

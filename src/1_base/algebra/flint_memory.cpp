// FLINT and GMP abort the process when an allocation fails. This file makes them throw std::bad_alloc
// instead, and frees FLINT's caches when a thread ends.
//
// Their allocators belong to the whole process, and another user of them, such as Sage, may have set its own.
// So those stay in charge of every block. Within a BudgetScope we only try first whether the memory is there.
#include <atomic>
#include <cstdlib>
#include <new>

#include "core/budget_scope.hpp"
// clang-format off
#include "algebra/flint.hpp"
// clang-format on

namespace morphic::flint {
namespace {

std::atomic<std::size_t> failure_count = 0;

void require_room(std::size_t bytes) {
  if (bytes == 0 || !BudgetScope::is_open()) return;
  void* volatile trial = std::malloc(bytes);  // Without `volatile` the compiler would drop the trial.
  if (trial == nullptr) {
    ++failure_count;
    throw std::bad_alloc();
  }
  std::free(trial);
}

/// These are the allocators that were in place before ours.
struct Allocators {
  void* (*gmp_new)(std::size_t);
  void* (*gmp_resize)(void*, std::size_t, std::size_t);
  void (*gmp_delete)(void*, std::size_t);
  void* (*flint_new)(std::size_t);
  void* (*flint_zeros)(std::size_t, std::size_t);
  void* (*flint_resize)(void*, std::size_t);
  void (*flint_delete)(void*);
} earlier;

bool guard_allocators() {
  mp_get_memory_functions(&earlier.gmp_new, &earlier.gmp_resize, &earlier.gmp_delete);
  mp_set_memory_functions(
      [](std::size_t bytes) {
        require_room(bytes);
        return earlier.gmp_new(bytes);
      },
      [](void* block, std::size_t old_bytes, std::size_t bytes) {
        if (bytes > old_bytes) require_room(bytes);
        return earlier.gmp_resize(block, old_bytes, bytes);
      },
      earlier.gmp_delete);
  __flint_get_memory_functions(&earlier.flint_new, &earlier.flint_zeros, &earlier.flint_resize,
                               &earlier.flint_delete);
  __flint_set_memory_functions(
      [](std::size_t bytes) {
        require_room(bytes);
        return earlier.flint_new(bytes);
      },
      [](std::size_t count, std::size_t bytes) {
        require_room(count * bytes);
        return earlier.flint_zeros(count, bytes);
      },
      [](void* block, std::size_t bytes) {
        require_room(bytes);
        return earlier.flint_resize(block, bytes);
      },
      earlier.flint_delete);
  return true;
}

struct ThreadCaches {
  ~ThreadCaches() { flint_cleanup(); }
};

}  // namespace

std::size_t failed_allocations() {
  [[maybe_unused]] static const bool is_guarded = guard_allocators();
  [[maybe_unused]] thread_local const ThreadCaches caches;
  return failure_count;
}

}  // namespace morphic::flint

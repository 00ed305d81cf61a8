// This header shares work among the cores. Only the calling thread may check a budget, since Python's check
// of signals has to run there.
#pragma once

#include <atomic>
#include <cstddef>
#include <functional>

namespace morphic {

/// Work is cut into at most this many parts.
std::size_t most_parts();

/// Runs `work` on the parts from 0, which the calling thread takes. It then calls `waiting` until the others
/// are done. If anything throws, `abandoned` is set, so that the other parts can stop early.
void in_parallel(std::size_t parts, std::atomic<bool>& abandoned,
                 const std::function<void(std::size_t part)>& work, const std::function<void()>& waiting);

}  // namespace morphic

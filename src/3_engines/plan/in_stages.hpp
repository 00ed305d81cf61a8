#pragma once

#include <functional>
#include <vector>

#include "morphic/core/integer.hpp"

namespace morphic {

/// Calls `answer` on groups of the lengths, each in increasing order, the shortest first. So a LimitError,
/// which ends the work, costs only the lengths from the first one that cannot be answered.
void answer_in_stages(std::vector<Integer> lengths,
                      const std::function<void(const std::vector<Integer>&)>& answer);

/// Calls `answer` on `last`. If that reaches a limit, calls it on ever greater lengths below `last` for as
/// long as they succeed, then calls `keep` if one did, and rethrows the first error. Otherwise just calls
/// `keep`.
void answer_as_far_as_possible(const Integer& last, const std::function<void(const Integer&)>& answer,
                               const std::function<void()>& keep);

}  // namespace morphic

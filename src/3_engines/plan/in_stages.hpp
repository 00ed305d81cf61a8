// Work on many lengths is done in stages, so that a limit on time or memory keeps the shorter answers.
#pragma once

#include <functional>
#include <vector>

#include "morphic/core/integer.hpp"

namespace morphic {

/// Calls `answer` on groups of the lengths, each in increasing order, the shortest first. So a LimitError,
/// which ends the work, costs only the lengths from the first one that cannot be answered.
void answer_in_stages(std::vector<Integer> lengths,
                      const std::function<void(const std::vector<Integer>&)>& answer);

/// Calls `answer` on `last`, and then `keep`. If `last` reaches a limit, calls `answer` on ever greater
/// lengths below it while they succeed, calls `keep` if one did, and rethrows the first error.
void answer_as_far_as_possible(const Integer& last, const std::function<void(const Integer&)>& answer,
                               const std::function<void()>& keep);

}  // namespace morphic

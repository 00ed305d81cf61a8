#include "plan/in_stages.hpp"

#include <algorithm>

#include "core/format.hpp"
#include "morphic/core/error.hpp"

namespace morphic {

void answer_in_stages(std::vector<Integer> lengths,
                      const std::function<void(const std::vector<Integer>&)>& answer) {
  std::sort(lengths.begin(), lengths.end());
  for (auto first = lengths.begin(), failed = lengths.end(); first != lengths.end();) {
    // Squaring the length at least doubles the work, so all the earlier stages cost less than the last.
    auto end = std::upper_bound(first, lengths.end(), *first * *first + 1000);
    if (failed != lengths.end()) end = first + std::max<std::ptrdiff_t>((failed - first) / 2, 1);
    try {
      answer({first, end});
      first = end;
      if (failed < first) failed = lengths.end();
    } catch (const LimitError&) {
      if (end - first == 1) throw;
      failed = end - 1;
    }
  }
}

void answer_as_far_as_possible(const Integer& last, const std::function<void(const Integer&)>& answer,
                               const std::function<void()>& keep) {
  try {
    answer(last);
  } catch (const LimitError& error) {
    Integer reached = 0;
    try {
      for (Integer n = 100; n < last; n *= n < 1'000'000 ? Integer(100) : n) {
        answer(n);
        reached = n;
      }
    } catch (const LimitError&) {
      if (reached == 0) throw LimitError(error.what());
    }
    if (reached == 0) throw;
    keep();
    throw LimitError(fmt::format("the rows stop at {}, since {}", format_count(reached), error.what()));
  }
  keep();
}

}  // namespace morphic

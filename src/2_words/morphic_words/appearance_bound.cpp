#include "morphic_words/appearance_bound.hpp"

#include <algorithm>
#include "morphic_words/block_windows.hpp"

namespace morphic {
namespace {

/// Each attempt to tighten the first bound may look at this many letters.
constexpr std::uint64_t tightening_effort = 60'000;

}  // namespace

std::optional<Integer> appearance_bound(const NormalForm& form, const Integer& n, const Budget& budget) {
  if (n <= 0) return 0;
  std::optional<BlockLevels> levels = block_levels(form, n, budget);
  if (!levels) return std::nullopt;
  // Tightening pays only where the prefix might be written out.
  const bool tighten = n < 1'000'000'000;
  std::optional<Integer> best;
  for (; !levels->weights.empty() && (!best || tighten); levels->weights.pop_back(), --levels->top) {
    WindowClosure closure(form, *levels);
    if (!closure.close(best ? tightening_effort : WindowClosure::first_effort, budget)) break;
    const Integer bound = closure.last_block_end() + n - 1;
    if (!best || bound < *best) best = bound;
  }
  return best;
}

Integer certified_length(const NormalForm& form, const Integer& length, const Integer& at_most,
                         const Budget& budget) {
  const auto holds = [&](const Integer& n) {
    const auto bound = appearance_bound(form, n, budget);
    return bound && *bound <= length;
  };
  Integer low = 0;
  Integer high = std::min(at_most, length) + 1;
  // Small lengths are cheap to test, so come from below: square, then halve the ratio or the difference.
  while (high - low > 1 + low / 256) {
    Integer middle = high > 4 * low + 4 ? sqrt((low + 1) * high) : (low + high) / 2;
    middle = std::min(middle, low * sqrt(low) + 8);
    (holds(middle) ? low : high) = middle;
  }
  return low;
}

}  // namespace morphic

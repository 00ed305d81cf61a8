// An Interval holds the positions from `from` up to, and without, `to`.
#pragma once

#include <vector>

#include "morphic/core/integer.hpp"

namespace morphic {

struct Interval {
  Integer from;
  Integer to;
};

using Intervals = std::vector<Interval>;

/// The new interval starts no earlier than the others. It is joined to the last one if they meet.
inline void append_interval(Intervals& intervals, Interval more) {
  if (more.from >= more.to) return;
  if (intervals.empty() || intervals.back().to < more.from) return intervals.push_back(std::move(more));
  if (intervals.back().to < more.to) intervals.back().to = std::move(more.to);
}

inline Integer total_length(const Intervals& intervals) {
  Integer total = 0;
  for (const auto& [from, to] : intervals) total += to - from;
  return total;
}

}  // namespace morphic

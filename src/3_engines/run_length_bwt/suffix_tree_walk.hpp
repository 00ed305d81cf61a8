// The maximal repeats are the nodes of the suffix tree whose ranks hold the end of a run of the BWT. A walk
// down from the root finds them. This is step 4 of docs/methods.md, "The two engines".
#pragma once

#include "run_length_bwt/rauzy_induction.hpp"
#include "run_length_bwt/run_length_suffix_array.hpp"

namespace morphic::rlbwt {

/// A node gives the ranks of the suffixes that start with a maximal repeat.
struct RepeatNode {
  std::uint64_t from;
  std::uint64_t to;
  std::uint64_t length;
  std::uint64_t count;  ///< The count and the step are those of Repeat.
  std::uint64_t step;
  std::span<const Extension> extensions;
  const IntervalExchange* returns;  ///< This is null unless it was asked for.
};

void walk_repeats(const RunLengthSuffixArray& suffixes, bool with_returns,
                  const std::function<void(const RepeatNode&)>& visit);

}  // namespace morphic::rlbwt

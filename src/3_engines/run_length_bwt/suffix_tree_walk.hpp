#pragma once

#include "run_length_bwt/rauzy_induction.hpp"
#include "run_length_bwt/run_length_suffix_array.hpp"

namespace morphic::rlbwt {

/// A maximal repeat, as the ranks of the suffixes that it starts.
struct RepeatNode {
  std::uint64_t from;
  std::uint64_t to;
  std::uint64_t length;
  std::uint64_t count;  ///< As in Repeat.
  std::uint64_t step;
  std::span<const Extension> extensions;
  const IntervalExchange* returns;  ///< For those ranks, if it was asked for.
};

/// Walks the suffix tree down from the root, through the nodes whose ranks hold the end of a run of the
/// transform.
void walk_repeats(const RunLengthSuffixArray& suffixes, bool with_returns,
                  const std::function<void(const RepeatNode&)>& visit);

}  // namespace morphic::rlbwt

// The run-length suffix array answers the queries of an Index. Each takes O(log N) searches of the structure,
// for each letter of a factor or each position given.
#pragma once

#include "run_length_bwt/run_length_suffix_array.hpp"

namespace morphic::rlbwt {

std::unique_ptr<Index> index_on(std::unique_ptr<RunLengthSuffixArray> suffixes);

}  // namespace morphic::rlbwt

#pragma once

#include "run_length_bwt/run_length_suffixes.hpp"

namespace morphic::rlbwt {

/// Each query takes O(log N) searches of the structure, for each letter of a factor or each position given.
std::unique_ptr<Index> index_on(std::unique_ptr<RunLengthSuffixes> suffixes);

}  // namespace morphic::rlbwt

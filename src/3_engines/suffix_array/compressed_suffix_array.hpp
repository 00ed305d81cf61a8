// The compressed suffix array is SDSL's csa_wt over the run-length Burrows-Wheeler transform, with the LCP
// array kept as its irreducible values. See docs/methods.md, "The two engines".
#pragma once

#include "suffix_array/suffix_and_lcp_array.hpp"

namespace morphic {

/// The index keeps neither the text nor the plain array. A query takes at most 128 steps of the LF mapping.
std::unique_ptr<Index> index_on(std::unique_ptr<SuffixArray> sorted);

}  // namespace morphic

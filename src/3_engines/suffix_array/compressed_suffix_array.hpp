#pragma once

#include "suffix_array/suffix_and_lcp_array.hpp"

namespace morphic {

/// An SDSL compressed suffix array over the run-length Burrows-Wheeler transform, with the LCP array kept as
/// its irreducible values. It needs neither the text nor the plain array, which is freed on the way. A query
/// takes at most 128 steps of the LF mapping.
std::unique_ptr<Index> index_on(std::unique_ptr<SuffixArray> sorted);

}  // namespace morphic

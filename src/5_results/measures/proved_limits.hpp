// The limits of p(n)/n and the critical exponents are proved by docs/methods.md, "The formula".
#pragma once

#include "measures/constants_search.hpp"

namespace morphic {

/// The word is not eventually periodic. A limit that is not proved has no value, and the reason as its note.
/// The theorem is left in `result`.
ConstantRows prove_limits(const MorphicWord& word, std::size_t digits, Effort effort, const Budget& budget,
                          ConstantsSearch& result);

}  // namespace morphic

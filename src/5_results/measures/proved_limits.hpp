#pragma once

#include "measures/constants_search.hpp"

namespace morphic {

/// The four limits of a word that is not eventually periodic, by its formula. One that is not proved has no
/// value, and the reason as its note. Leaves the theorem in `result`.
ConstantRows prove_limits(const MorphicWord& word, std::size_t digits, Effort effort, const Budget& budget,
                          ConstantsSearch& result);

}  // namespace morphic

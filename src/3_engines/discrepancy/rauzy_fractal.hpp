// The Rauzy fractal (1982) of a word whose growth rate is a cubic Pisot number is the closure of its
// prefixes' Parikh vectors, projected onto the plane of the two conjugates. It is computed in floating point,
// as a picture.
#pragma once

#include "morphic/word/morphic_word.hpp"

namespace morphic {

/// Each letter gets the points of the prefixes that it follows. The result is empty for any other word.
std::vector<std::vector<std::pair<double, double>>> rauzy_fractal(const MorphicWord& word, std::size_t points,
                                                                  const Budget& budget);

}  // namespace morphic

// A linear representation is written for Maple, Sage, Mathematica and Matlab.
#pragma once

#include <string>

#include "algebra/linear_representation.hpp"

namespace morphic {

/// Dense matrices with more entries together are too large to load.
constexpr std::uint64_t most_matrix_entries = 50'000'000;

/// The keys are the endings mpl, sage, wl and m. The vectors are v and w, and `remarks` are plain lines.
std::map<std::string, std::string> matrix_files(const LinearRepresentation& representation,
                                                const std::vector<std::string>& names,
                                                const std::vector<std::string>& remarks);

}  // namespace morphic

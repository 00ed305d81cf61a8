// These functions find the powers of a written word by their definition, and draw patterns at random.
#pragma once

#include "morphic/measure/avoidance.hpp"
#include "support/brute_force.hpp"

namespace morphic::test {

/// The result has the first occurrence of each different power, in the order of their ends.
std::vector<PowerOccurrence> powers_by_definition(const Word& word, const PowerPattern& pattern);

PowerPattern random_pattern(Random& random, PowerPattern::Kind kind, std::size_t letters);
std::string describe(const PowerPattern& pattern);
Rows rows_of(const std::vector<PowerOccurrence>& powers);

}  // namespace morphic::test

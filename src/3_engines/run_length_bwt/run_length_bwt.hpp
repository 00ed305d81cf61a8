// Induced sorting on whole runs gives the BWT of one level from that of the level above (after Nong, Zhang
// and Chan 2009, and Díaz-Domínguez and Navarro 2023). This is step 3 of docs/methods.md, "The two engines".
#pragma once

#include "run_length_bwt/lms_parsing.hpp"
#include "run_length_bwt/rank_map.hpp"

namespace morphic::rlbwt {

/// Returns the BWT of the level which the phrases cut, whose letters have these `weights`, and adds that
/// level to the map. The result is empty if the map would get more than `most_ranges`, as it may where runs
/// have many different lengths.
std::optional<std::vector<Power>> induce_transform(const Phrases& phrases,
                                                   std::span<const std::uint64_t> weights,
                                                   const std::vector<Power>& above, RankMap& map,
                                                   std::uint64_t most_ranges, const Budget& budget);

}  // namespace morphic::rlbwt

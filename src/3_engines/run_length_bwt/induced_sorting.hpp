#pragma once

#include "run_length_bwt/lms_parsing.hpp"
#include "run_length_bwt/rank_map.hpp"

namespace morphic::rlbwt {

/// Induced sorting on runs (after Nong, Zhang and Chan 2009, and Díaz-Domínguez and Navarro 2023). From the
/// Burrows-Wheeler transform of the level above, gives that of the level which the phrases cut, and adds that
/// level to the map. `weights` are those of its letters. Nothing if the map would get more than
/// `most_ranges`, as it may where runs have many different lengths.
std::optional<std::vector<Power>> induce_transform(const Phrases& phrases,
                                                   std::span<const std::uint64_t> weights,
                                                   const std::vector<Power>& above, RankMap& map,
                                                   std::uint64_t most_ranges, const Budget& budget);

}  // namespace morphic::rlbwt

// A text is cut into phrases at its LMS positions, as in induced sorting, then the string of phrases, and so
// on. Each different block is cut once. This is step 2 of docs/methods.md, "The two engines".
#pragma once

#include "run_length_bwt/distinct_blocks.hpp"

namespace morphic::rlbwt {

/// The phrases into which one level's string is cut, in the order of the suffixes that they start. They are
/// the letters of the next level. A cut stands before each run whose letter is smaller than both its
/// neighbours, so a phrase rises and then falls. Its last power, of count 0, is the letter that follows it.
using Phrases = Sequences<Power>;

/// Level 0 is the letter 0 followed by the text, with its letters counted from 1, and read as a circle. The
/// level above the last is one letter. The result is empty if a level has over `most_phrases` phrases.
std::optional<std::vector<Phrases>> parse_blocks(Blocks blocks, std::uint64_t most_phrases,
                                                 const Budget& budget);

/// Whether the suffixes that start in this run of a phrase are smaller than those that follow the run.
inline bool rises(const Power* run) { return run->count == 0 || run->symbol < run[1].symbol; }

}  // namespace morphic::rlbwt

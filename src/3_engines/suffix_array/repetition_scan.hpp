#pragma once

#include "finite_words/packed_text.hpp"
#include "maximal_repeats/repeat_source.hpp"

namespace morphic {

/// RepeatSource::for_each_repetition on a written word, by comparing it with its shifts at evenly spaced
/// places. About N log P probes for periods up to P, plus the matches found, 64 bits at a time.
void scan_repetitions(const PackedText& text, std::uint64_t max_period, const Fraction& min_exponent,
                      const std::function<void(const PeriodicFactor&)>& visit, const Budget& budget);

}  // namespace morphic

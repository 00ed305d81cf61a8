// The repetitions of a written word are found by comparing it with its shifts at evenly spaced places.
// Periods up to P take about N log P probes, plus the matches found, 64 bits at a time.
#pragma once

#include "finite_words/packed_text.hpp"
#include "maximal_repeats/repeat_source.hpp"

namespace morphic {

/// This keeps the promise of RepeatSource::for_each_repetition.
void scan_repetitions(const PackedText& text, std::uint64_t max_period, const Fraction& min_exponent,
                      const std::function<void(const PeriodicFactor&)>& visit, const Budget& budget);

}  // namespace morphic

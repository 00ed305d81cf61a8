// This header shortens a word's rules and keeps the word: it drops the letters that never show, and merges
// those that no iterate tells apart, by Moore's refinement. docs/methods.md, "Built words", has the argument.
#pragma once

#include "morphisms/normal_form.hpp"

namespace morphic {

/// The size counts the letters of all images and outputs, and 16 for each rule.
std::uint64_t size_of(const OwnRules& rules);

/// The letters that are left are numbered in order of discovery from the start, which is the letter 0.
OwnRules merged(OwnRules rules, const Budget& budget);

/// This also tries outputs from higher levels. Both rules start at the letter 0 and have the power 1. Throws
/// InputError if the word is finite.
OwnRules shortened(const OwnRules& rules, const Budget& budget);

}  // namespace morphic

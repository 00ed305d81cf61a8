#pragma once

#include <vector>

#include "morphic/word/text.hpp"

namespace morphic {

/// How often each letter occurs. For a grammar, in time linear in its size.
std::vector<Integer> letter_counts(const TextPtr& text, const Budget& budget);

}  // namespace morphic

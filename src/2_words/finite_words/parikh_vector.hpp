// The Parikh vector counts each letter of a text. For a grammar, the time is linear in the grammar's size.
#pragma once

#include <vector>

#include "morphic/word/text.hpp"

namespace morphic {

std::vector<Integer> letter_counts(const TextPtr& text, const Budget& budget);

}  // namespace morphic

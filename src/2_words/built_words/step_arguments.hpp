// This header reads the arguments of steps: counts, words, and the rules of a block transform.
#pragma once

#include "built_words/steps.hpp"

namespace morphic {

std::int64_t read_count(const Source& argument, std::int64_t least, std::int64_t most);

/// The letters run together, unless they are separated by spaces or commas, or stand in braces, or one of
/// them has several characters in the `alphabet`. They need not be in it.
std::vector<std::string> read_letter_names(const Source& argument, const Alphabet& alphabet);

/// The result is not empty, and all its letters are in the alphabet.
Word read_factor_of(const Source& argument, const Alphabet& alphabet);

/// Each rule is a block and its image. Semicolons separate the rules, or else commas outside braces do.
std::vector<std::pair<Word, std::vector<std::string>>> read_block_rules(const Source& argument,
                                                                        const Alphabet& alphabet);

/// The result is the value of each letter, which must be an integer.
std::vector<Integer> letter_values(const Alphabet& alphabet);

}  // namespace morphic

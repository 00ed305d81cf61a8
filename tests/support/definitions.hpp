// Seeded words on which a measure is compared with its definition.
#pragma once

#include "support/awkward_words.hpp"
#include "support/environment.hpp"

namespace morphic::test {

/// The positions of each factor of length n.
std::map<Word, std::vector<std::size_t>> naive_occurrences(const Word& word, std::size_t n);

Word letters_of(const Subject& subject, const Integer& position, const Integer& length);

/// Short texts, and prefixes of awkward and of eventually periodic words, under each engine.
void for_each_finite_word(unsigned count,
                          const std::function<void(const Subject&, const Word&, Engine)>& visit);

/// Awkward, primitive and eventually periodic words under each engine, each with a long prefix that holds all
/// its factors of length n.
void for_each_infinite_word(unsigned count, std::size_t n,
                            const std::function<void(const MorphicWord&, const Word&, Engine)>& visit);

/// The position and length of each different word between consecutive positions, in order of first
/// occurrence.
std::vector<std::pair<Integer, Integer>> naive_returns(const Word& word,
                                                       const std::vector<std::size_t>& positions);

}  // namespace morphic::test

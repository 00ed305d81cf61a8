#pragma once

#include <optional>

#include "morphic/word/morphic_word.hpp"

namespace morphic {

/// A word as the user defines it, whether or not it has an infinite fixed point.
struct Definition {
  Morphism morphism;
  Word start;  ///< Empty for the default.
  std::optional<Morphism> coding;
};

/// The same infinite word from a start of at most one letter. Of a longer start only the part up to the first
/// growing letter shows in the limit. If that part is longer than one letter, new letters stand for it and
/// its images, and the coding spells them out. Throws InputError if no iterate begins with that part.
Definition from_one_letter(const Definition& definition);

MorphicWord make_word(const Definition& definition, const Budget& budget);

/// The length of h^level(start). Throws LimitError beyond max_grammar_levels or 10^10000 letters.
Integer iterate_length(const Morphism& morphism, const Word& start, const Integer& level,
                       const Budget& budget);

/// h^level(start) under the coding, as a grammar of O(level) rules, within the same limits. Without an
/// infinite fixed point the default start is the first letter as typed.
TextPtr iterate(const Definition& definition, const Integer& level, const Budget& budget);

}  // namespace morphic

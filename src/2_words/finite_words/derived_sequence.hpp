// Cutting a finite word into the return words of a factor gives its derived sequence (Durand 1998).
#pragma once

#include "core/numbering.hpp"
#include "finite_words/knuth_morris_pratt.hpp"
#include "morphic/word/alphabet.hpp"

namespace morphic {

/// `returns` numbers the return words that end by `end`. The result is empty if they are over 255.
template <class Sequence>
std::optional<Word> derived_sequence(const Sequence& factor, const Sequence& text, Names<Sequence>& returns,
                                     std::size_t end = SIZE_MAX) {
  const std::vector<std::size_t> cuts = positions_of(factor, text);
  Word derived;
  for (std::size_t i = 1; i < cuts.size() && cuts[i] <= end; ++i) {
    derived.push_back(
        static_cast<Letter>(returns(Sequence(text.data() + cuts[i - 1], text.data() + cuts[i]))));
    if (returns.size() > Alphabet::max_size) return std::nullopt;
  }
  return derived;
}

}  // namespace morphic

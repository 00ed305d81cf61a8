// A sliding block code writes one letter for each of a word's overlapping blocks. Its rules come from the
// higher block presentation. docs/methods.md, "Occurrences", has the argument.
#pragma once

#include <functional>

#include "morphisms/normal_form.hpp"

namespace morphic {

using LetterOfBlock = std::function<Letter(std::span<const Letter> block)>;

/// The form has as many phases as its power, so each node occurs at every high level of its phase. Throws
/// LimitError if the word has too many blocks of this width.
NormalForm sliding_block_code(const NormalForm& form, std::size_t width, Alphabet alphabet,
                              const LetterOfBlock& letter_of, const Budget& budget);

}  // namespace morphic

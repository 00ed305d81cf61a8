// The indicator word of a factor has a 1, called a mark, wherever an occurrence starts, and 0 elsewhere. It
// is a sliding block code. docs/methods.md, "Occurrences", has the argument.
#pragma once

#include "morphisms/normal_form.hpp"

namespace morphic {

/// The form has as many phases as its power, so each node occurs at every high level of its phase. Throws
/// InputError if the factor is empty, and LimitError if it is too long, or the word has too many blocks.
NormalForm indicator_word(const MorphicWord& word, const Word& factor, const Budget& budget);

/// Entry k is the node whose block begins the word at the levels of phase k.
std::vector<NormalForm::Node> leading_nodes(const NormalForm& indicator);

}  // namespace morphic

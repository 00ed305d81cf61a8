// This header reads blocks that are products of earlier blocks, such as K_0=1, K_1=110,
// K_n=K_{n-1}^2K_{n-2}^2, as the iterates of a morphism under a coding. docs/methods.md, "Built words", has
// the argument.
#pragma once

#include "core/source.hpp"
#include "readers/named_word.hpp"

namespace morphic {

/// Such a text has no arrow, and an index like the n-1 of K_{n-1}.
bool is_block_recurrence(std::string_view text);

/// The word is the limit of the first family named. Its iterates are the blocks, from the first that is
/// given.
Definition read_block_recurrence(const Source& source, StartOf use);

}  // namespace morphic

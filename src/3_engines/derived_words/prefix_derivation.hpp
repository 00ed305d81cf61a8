// Computes the derived words of a finite word that is given by a grammar. Long runs cost no more than short
// ones. See docs/methods.md, "Unbounded powers".
#pragma once

#include "derived_words/s_adic_representation.hpp"
#include "finite_words/straight_line_grammar.hpp"

namespace morphic::bispecial {

/// Derives the word of the grammar's root until no repeat of up to `longest` letters is left. x_0 is that
/// word between a letter 0 and a letter σ+1, with its own letters numbered from 1.
SAdicRepresentation derive_prefix(const Grammar& grammar, const Integer& longest, StepLimit& steps);

}  // namespace morphic::bispecial

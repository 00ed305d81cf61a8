// Derives a word with unbounded powers of one root. Once that root is a letter, each marker is its shortest
// run, and the levels repeat but for the markers' lengths. See docs/methods.md, "Unbounded powers".
#pragma once

#include "derived_words/cover.hpp"
#include "derived_words/s_adic_representation.hpp"

namespace morphic::bispecial {

/// The word is not eventually periodic. The root is primitive. Throws LimitError if
/// the levels are not shown to repeat.
SAdicRepresentation derive_along_runs(const NormalForm& form, const Word& root, StepLimit& steps);

}  // namespace morphic::bispecial

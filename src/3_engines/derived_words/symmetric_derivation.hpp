// Derives a word with markers that are palindromes, so that reversal acts on the letters of each derived
// word. See docs/methods.md, "Palindromes for all lengths".
#pragma once

#include "derived_words/cover.hpp"
#include "derived_words/s_adic_representation.hpp"

namespace morphic::bispecial {

/// A mirror takes each letter of a derived word to the one that stands for its reversal, if there is one.
using Mirror = std::vector<Symbol>;
constexpr Symbol no_mirror = UINT32_MAX;

struct SymmetricRepresentation {
  SAdicRepresentation s_adic;
  std::vector<Mirror> mirrors{};  ///< Each of the different levels has that of the word which it factorizes.
};

/// The word must grow exponentially. The result is empty if only finitely many of its palindromes recur.
std::optional<SymmetricRepresentation> derive_symmetrically(const NormalForm& form, StepLimit& steps);

}  // namespace morphic::bispecial

// These functions find a word's growth rate, test it for primitivity and the Pisot property, and apply
// Pansiot's classification (1984). See docs/methods.md, "Growth, frequencies and superlinear complexity".
#pragma once

#include "algebra/algebraic_number.hpp"
#include "morphic/word/morphic_word.hpp"

namespace morphic {

/// These facts hold over the letters that the start produces. They are computed once, and kept with the word.
struct Growth {
  std::vector<std::uint32_t> letters;
  Algebraic rate;  ///< |h^k(start)| grows like rate^k k^polynomial_degree.
  std::size_t polynomial_degree = 0;
  bool primitive = false;  ///< Some power takes each of these letters to a word that holds them all.
  bool pisot = false;      ///< The rate exceeds 1 and its conjugates lie inside the unit circle.
  Polynomial characteristic;
  /// Before any coding, complexity(n)/n tends to infinity: letters recur that grow at different speeds, or
  /// stretches of non-growing letters grow ever longer (Pansiot 1984).
  bool superlinear = false;
};

Growth analyze_growth(const MorphicWord& word);

/// Whether no letter's coding begins another's. Different factors of one length then keep different images,
/// so superlinear complexity stays so.
bool keeps_factors_apart(const MorphicWord& word, const Growth& growth);

}  // namespace morphic

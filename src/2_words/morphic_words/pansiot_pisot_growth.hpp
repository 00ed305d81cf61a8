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
  /// Before any coding, the complexity is of this order (Pansiot 1984): `n log log n`, `n log n` or `n^2`. It
  /// is empty if the complexity is at most linear.
  std::string_view superlinear{};
};

Growth analyze_growth(const MorphicWord& word);

/// Returns the order of the word's own complexity, as in `Growth`, if it is proved to be superlinear. A
/// coding keeps the order if no letter's image begins another's, since different factors then keep different
/// images.
std::string_view superlinear_class(const MorphicWord& word);

}  // namespace morphic

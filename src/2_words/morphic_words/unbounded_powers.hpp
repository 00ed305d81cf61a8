#pragma once

#include "morphisms/normal_form.hpp"

namespace morphic {

/// Primitive words all of whose powers are factors of the word, at least one for each such length found.
/// Every word returned is proved; one longer than the search for a period goes may be missed.
std::vector<Word> unbounded_powers(const MorphicWord& word, const Budget& budget);

/// Whether growing letters recur with ever longer stretches of non-growing letters between them.
bool is_pushy(const NormalForm& form);

}  // namespace morphic

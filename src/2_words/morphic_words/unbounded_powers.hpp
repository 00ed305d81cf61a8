// These functions find the words all of whose powers are factors (after Klouda and Starosta 2015), and tell
// whether a morphism is pushy. The argument is in docs/methods.md, "Periods and unbounded powers".
#pragma once

#include "morphisms/normal_form.hpp"

namespace morphic {

/// The roots are primitive, proved, and sorted by length. One that is longer than the search for a period
/// goes may be missed. The result is kept with the word.
std::vector<Word> unbounded_powers(const MorphicWord& word, const Budget& budget);

/// Whether growing letters recur with ever longer stretches of non-growing letters between them.
bool is_pushy(const NormalForm& form);

}  // namespace morphic

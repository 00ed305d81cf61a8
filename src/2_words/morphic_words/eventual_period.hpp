#pragma once

#include <optional>
#include <vector>

#include "morphisms/normal_form.hpp"

namespace morphic {

/// Guesses a preperiod and a period from a prefix, and returns them only if they are proved for the whole
/// word.
std::optional<EventualPeriod> find_eventual_period(const NormalForm& form, const Budget& budget);

/// Primitive words all of whose powers are factors of the word, at least one for each such length found.
/// Every word returned is proved; one longer than the search for a period goes may be missed.
std::vector<Word> unbounded_powers(const MorphicWord& word, const Budget& budget);

/// Whether growing letters recur with ever longer stretches of non-growing letters between them.
bool is_pushy(const NormalForm& form);

}  // namespace morphic

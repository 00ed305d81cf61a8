// This header proves a word eventually periodic (docs/methods.md, "Periods and unbounded powers").
#pragma once

#include <optional>

#include "morphisms/normal_form.hpp"

namespace morphic {

/// Guesses a preperiod and a period from a prefix, and returns them only if they are proved.
std::optional<EventualPeriod> find_eventual_period(const NormalForm& form, const Budget& budget);

/// Whether only the first letter's cycle grows, so that the word is start·U·H(U)·H²(U)... with H = h^power.
bool only_the_start_grows(const NormalForm& form);

}  // namespace morphic

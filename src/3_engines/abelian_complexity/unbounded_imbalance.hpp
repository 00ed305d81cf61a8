// A word is proved unbalanced by a family of factors that drifts without bound from any letter frequencies.
// See docs/methods.md, "Further measures".
#pragma once

#include "morphisms/normal_form.hpp"

namespace morphic {

/// False means only that no such family was found.
bool is_shown_unbalanced(const NormalForm& form, const Budget& budget);

}  // namespace morphic

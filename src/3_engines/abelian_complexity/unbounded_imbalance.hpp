#pragma once

#include "morphisms/normal_form.hpp"

namespace morphic {

/// Whether some family of factors is proved to drift without bound from any letter frequencies.
bool is_shown_unbalanced(const NormalForm& form, const Budget& budget);

}  // namespace morphic

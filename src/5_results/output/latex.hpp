// Letters and morphisms are spelled for LaTeX, with no package. Users' text stays text.
#pragma once

#include "morphic/word/morphism.hpp"

namespace morphic {

/// The result belongs in math mode.
std::string latex_letter(const std::string& name);
/// Each rule stands between dollars, in the order in which the rules were typed.
std::string latex_rules(const Morphism& morphism);

/// The result is typewritten, and belongs outside math mode.
std::string latex_text(std::string_view text);

}  // namespace morphic

// These forms of the readers of rules also tell the caller what they passed over or had to interpret.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "morphic/word/morphic_word.hpp"

namespace morphic {

/// A handler receives each note as one line of text. A note quotes text that could carry meaning but is not
/// read, such as a title, or names the start that a wording was taken to mean. The handler may be empty.
using NoteHandler = std::function<void(const std::string&)>;

Morphism parse_morphism(std::string_view rules, const NoteHandler& note);
Morphism parse_coding(std::string_view rules, const Alphabet& source, const NoteHandler& note);
MorphicWord parse_word(std::string_view name_or_rules, std::string_view start, std::string_view coding,
                       const Budget& budget, const NoteHandler& note);

}  // namespace morphic

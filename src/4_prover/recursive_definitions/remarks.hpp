// Tells a definition from the titles before it and the signature after it.
#pragma once

#include "core/source.hpp"

namespace morphic::expression {

/// The definition without its labels, its titles and an OEIS signature, each of which is quoted in a note.
/// Words that could be a range or a condition are never taken for a title.
Source without_remarks(const Source& source, const Warn& note);

}  // namespace morphic::expression

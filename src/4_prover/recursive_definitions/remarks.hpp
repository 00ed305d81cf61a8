// A definition is told from its labels, titles and OEIS signature, each of which is quoted in a note. Words
// that could be a range or a condition are never taken for a title.
#pragma once

#include "core/source.hpp"

namespace morphic::expression {

Source without_remarks(const Source& source, const Warn& note);

}  // namespace morphic::expression

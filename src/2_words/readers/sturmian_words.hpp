// This header gives rules for the characteristic Sturmian word of a quadratic slope, and for the standard
// episturmian word of an eventually periodic directive word. docs/methods.md, "Built words", has the
// argument.
#pragma once

#include "core/source.hpp"
#include "morphisms/word_definition.hpp"

namespace morphic {

/// The slope is written like `[0;1,1,3,(2)]` or `(3-sqrt(5))/2`.
Definition read_sturmian(const Source& slope);
/// The directive word is written like `0(012)`.
Definition read_episturmian(const Source& directive);

}  // namespace morphic

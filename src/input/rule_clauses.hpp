#pragma once

#include "input/rule_decoration.hpp"
#include "input/rule_lexer.hpp"

namespace morphic::notation {

/// What a text says besides its rules.
struct Clauses {
  std::vector<Lexemes> starts;  ///< Each time that it states one.
  Lexemes constants;            ///< Letters that stand for themselves.
};

/// Takes out the phrases of the OEIS, Sage, Mathematica and L-system files that are known, wherever they
/// stand. Each leaves a semicolon, so that what is left of it cannot join an image. A note quotes those
/// that could carry meaning and are not read.
Clauses take_clauses(Lexemes& lexemes, const PlainText& source);

/// Whether the word opens a clause that states a start, as `axiom` does.
bool announces_start(std::string_view word);

}  // namespace morphic::notation

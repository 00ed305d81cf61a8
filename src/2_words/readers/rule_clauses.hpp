// This header reads what a text of rules says besides them: its start, constants and number of iterations.
#pragma once

#include <optional>

#include "readers/rule_decoration.hpp"
#include "readers/rule_lexer.hpp"

namespace morphic::notation {

/// A stated number of iterations. It chooses among the limits of a start whose iterates have several.
struct Iterations {
  std::string count;        ///< It is in decimal.
  bool is_residue = false;  ///< The number comes from the OEIS's "1-limiting word".
};

struct Clauses {
  std::vector<Lexemes> starts;  ///< There is one for each time that the text states a start.
  Lexemes constants;            ///< These letters stand for themselves.
  std::optional<Iterations> iterations;
};

/// Takes out the phrases of the OEIS, Sage, Mathematica and L-system files that are known, wherever they
/// stand. Each leaves a semicolon, so that what is left of it cannot join an image. A note quotes those
/// that could carry meaning and are not read.
Clauses take_clauses(Lexemes& lexemes, const PlainText& source);

/// Whether the word opens a clause that states a start, as `axiom` does.
bool announces_start(std::string_view word);

}  // namespace morphic::notation

// The lexer cuts a formula in Walnut's language into tokens, and expands its macros.
#pragma once

#include <string>
#include <vector>

#include "first_order_logic/formula_syntax.hpp"

namespace morphic {

struct Token {
  enum class Kind { number, letter, name, word, call, symbol, end };

  Kind kind;
  std::string text;    ///< It lacks the `@`, `$` or `.` that marks the kind. Quantifiers are symbols.
  std::size_t offset;  ///< A token from a macro has the offset of the macro's use.
  std::size_t end;
  std::string system;  ///< This is the `?system` in force, as typed.
};

/// The last token is of kind `end`.
std::vector<Token> tokenize_formula(const Source& source, const MacroSource& macros);

}  // namespace morphic

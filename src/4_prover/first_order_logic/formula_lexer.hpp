#pragma once

#include <string>
#include <vector>

#include "first_order_logic/formula_syntax.hpp"

namespace morphic {

struct Token {
  enum class Kind { number, letter, name, word, call, symbol, end };

  Kind kind;
  std::string text;    ///< Without the `@`, `$` or `.` that marks its kind. Quantifiers are symbols.
  std::size_t offset;  ///< Within a macro's text, that of the macro's use.
  std::size_t end;
  std::string system;  ///< The `?system` in force, as typed.
};

/// Expands macros, and ends with a token of kind `end`.
std::vector<Token> tokenize_formula(const Source& source, const MacroSource& macros);

}  // namespace morphic

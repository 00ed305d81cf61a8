// The lexer cuts typed rules into words, arrows, brackets and separators.
#pragma once

#include <span>
#include <string_view>
#include <vector>

namespace morphic::notation {

/// `equals` and `colon` serve as arrows in some texts. A full stop is a `semicolon`, since it ends a rule.
enum class Kind { word, arrow, equals, colon, power, open, close, comma, semicolon, newline, stray };

struct Lexeme {
  Kind kind;
  std::string_view text;
  std::size_t offset;
  bool quoted = false;  ///< It stands between single quotes.

  [[nodiscard]] bool touches(const Lexeme& next) const { return offset + text.size() == next.offset; }
  [[nodiscard]] bool separates() const {
    return kind == Kind::comma || kind == Kind::semicolon || kind == Kind::newline;
  }
  [[nodiscard]] bool may_be_arrow() const {
    return kind == Kind::arrow || kind == Kind::equals || kind == Kind::colon;
  }
};

using Lexemes = std::vector<Lexeme>;

/// Every character but spaces and quotation marks is in a lexeme, which points into `text`.
Lexemes lex_rules(std::string_view text);

/// Makes words of the brackets and signs that have a rule or are among the `constants`, as in an L-system.
void read_signs_as_letters(Lexemes& lexemes, Lexemes& constants);

bool has(std::span<const Lexeme> lexemes, Kind kind);

/// Finds the bracket that closes the one at `open`, or else returns the size of the list.
std::size_t closing_bracket(std::span<const Lexeme> lexemes, std::size_t open);

}  // namespace morphic::notation

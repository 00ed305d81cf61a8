// A cursor reads the words, numbers and signs of a definition. A line end is a `;`, except after `,` or `:`.
#pragma once

#include <optional>
#include <vector>

#include "core/source.hpp"

namespace morphic::expression {

class Tokens {
 public:
  struct Token {
    enum class Kind { word, number, sign, end };
    Kind kind;
    std::string text;  ///< A word stands as typed, and a sign in its ASCII spelling.
    std::string lower;
    std::size_t offset;
  };

  explicit Tokens(const Source& source);

  /// Replaces each stock phrase by the form that it stands for.
  void replace_synonyms();

  [[nodiscard]] const Token& peek(std::size_t ahead = 0) const {
    return tokens_[std::min(at + ahead, tokens_.size() - 1)];
  }
  [[nodiscard]] bool at_word(std::size_t ahead = 0) const { return peek(ahead).kind == Token::Kind::word; }
  [[nodiscard]] bool at_number(std::size_t ahead = 0) const {
    return peek(ahead).kind == Token::Kind::number;
  }
  [[nodiscard]] bool at_end(std::size_t ahead = 0) const { return peek(ahead).kind == Token::Kind::end; }
  /// `choices` are separated by spaces, and compared without regard to case.
  [[nodiscard]] bool is(std::string_view choices, std::size_t ahead = 0) const;
  [[nodiscard]] bool follows_space() const {
    return peek().offset > 0 && is_space(source_.text[peek().offset - 1]);
  }
  bool take(std::string_view choices);
  /// Takes all of a phrase such as `not yet/already? used/seen`, or nothing. A ? marks an optional word.
  bool take_phrase(std::string_view phrase);
  void expect(std::string_view sign);
  /// Tells how far ahead the token is that follows the bracket which opens `ahead`.
  [[nodiscard]] std::size_t past_brackets(std::size_t ahead) const;

  [[noreturn]] void fail(const std::string& message) const { fail_at(at, message); }
  /// Says what was expected, and quotes the rest of the statement. The advice is that for a stock phrase
  /// there, or else `otherwise`.
  [[noreturn]] void refuse(std::string_view expected, std::string_view otherwise) const;
  [[noreturn]] void fail_at(std::size_t place, const std::string& message) const {
    throw InputError(describe(place, message));
  }
  [[nodiscard]] std::string describe(std::size_t place, const std::string& message) const;

  std::size_t at = 0;

 private:
  /// Counts the tokens that a phrase takes from `place` on, if it is there.
  [[nodiscard]] std::optional<std::size_t> match(std::string_view phrase, std::size_t place) const;

  Source source_;
  std::vector<Token> tokens_;
};

}  // namespace morphic::expression

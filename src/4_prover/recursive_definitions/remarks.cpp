#include "recursive_definitions/remarks.hpp"

#include "core/format.hpp"
#include "recursive_definitions/tokens.hpp"

namespace morphic::expression {
namespace {

/// Tells whether the words from `ahead` on are like "n even", "odd n" or "n is".
bool speaks_of_an_index(const Tokens& tokens, std::size_t ahead) {
  return (tokens.is("n k m i", ahead) && tokens.is("even odd is not divisible mod", ahead + 1)) ||
         (tokens.is("even odd", ahead) && tokens.is("n k m i", ahead + 1));
}

/// Counts the tokens in the title that comes next, without the colon, full stop or line end after it.
std::size_t title_length(const Tokens& tokens) {
  if (tokens.is("for if when whenever otherwise else thereafter")) return 0;
  bool has_term = false;
  for (std::size_t ahead = 0; !tokens.at_end(ahead); ++ahead) {
    if (tokens.is("= != < <= > >=", ahead) || speaks_of_an_index(tokens, ahead)) return 0;
    if (tokens.is(":", ahead)) return ahead;
    // Without a colon, "a(0) 1;" is a slip in an equation, and "1, 1;" may be meant as initial terms.
    if (tokens.is(". ;", ahead) && !has_term && tokens.at_word()) return ahead;
    const bool is_letter = tokens.at_word(ahead) && tokens.peek(ahead).text.size() == 1;
    has_term = has_term || (is_letter && tokens.is("( [ _", ahead + 1));
  }
  return 0;
}

/// Counts the tokens in an A-number that comes next, with the %N or %F of an entry's line before it.
std::size_t label_length(const Tokens& tokens) {
  const std::size_t ahead = tokens.is("%") && tokens.is("n f", 1) ? 2 : 0;
  const std::string& word = tokens.peek(ahead).text;
  return word.size() == 7 && word[0] == 'A' && is_natural(word.substr(1)) && !tokens.is("( [ _", ahead + 1)
             ? ahead + 1
             : 0;
}

/// Returns the offset of the dash in an ending such as ". - _Name_, Jan 01 2003", or the text's size.
std::size_t signature_offset(Tokens& tokens, std::size_t size) {
  std::size_t dash = size;
  for (; !tokens.at_end(); ++tokens.at) {
    if (tokens.is("=")) dash = size;
    if (tokens.is(".") && tokens.is("-", 1)) dash = std::min(dash, tokens.peek(1).offset);
    if (tokens.is("jan feb mar apr may jun jul aug sep oct nov dec") && is_natural(tokens.peek(1).text) &&
        is_natural(tokens.peek(2).text) && tokens.at_end(tokens.is(". ;", 3) ? 4 : 3))
      return dash;
  }
  return size;
}

}  // namespace

Source without_remarks(const Source& source, const Warn& note) {
  Tokens tokens(source);
  const auto drop = [&](std::size_t from, std::size_t to) {
    if (note)
      note(fmt::format("{} was not read as part of the definition",
                       quote(trim(source.text.substr(from, to - from)))));
  };
  // Words with no equation after them are no title, and the reader says what is wrong with them.
  std::size_t equals = 0;
  while (!tokens.is("=", equals) && !tokens.at_end(equals)) ++equals;
  if (!tokens.is("=", equals)) return source;
  for (;;) {
    if (tokens.take(";")) continue;
    const std::size_t title = title_length(tokens);
    const std::size_t length = title > 0 ? title : label_length(tokens);
    if (length == 0) break;
    drop(tokens.peek().offset, tokens.peek(length).offset);
    tokens.at += length;
    tokens.take(": . ;");
  }
  const std::size_t start = tokens.peek().offset;
  const std::size_t end = signature_offset(tokens, source.text.size());
  if (end < source.text.size()) drop(end, source.text.size());
  return source.part(source.text.substr(start, end - start));
}

}  // namespace morphic::expression

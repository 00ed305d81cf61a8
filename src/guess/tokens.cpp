#include "guess/tokens.hpp"

#include <algorithm>
#include <array>

namespace morphic::expression {
namespace {

/// The sign that starts the text, as typed and in ASCII.
std::pair<std::string_view, std::string_view> sign_at(std::string_view text) {
  static constexpr std::array<std::pair<std::string_view, std::string_view>, 27> spellings{
      {{"...", "..."}, {"..", "..."},  {"…", "..."}, {"⋯", "..."},  {". . .", "..."}, {"<=", "<="},
       {"≤", "<="},    {">=", ">="},   {"≥", ">="},  {"!=", "!="},  {"<>", "!="},     {"≠", "!="},
       {"==", "="},    {":=", "="},    {"≡", "="},   {"&&", "and"}, {"&", "and"},     {"||", "or"},
       {"∈", "in"},    {"∪", "union"}, {"·", "*"},   {"×", "*"},    {"⌊", "⌊"},       {"⌋", ")"},
       {"⌈", "⌈"},     {"⌉", ")"},     {"\n", ";"}}};
  for (const auto& spelling : spellings) {
    if (text.starts_with(spelling.first)) return spelling;
  }
  return {text.substr(0, character_size(text)), text.substr(0, character_size(text))};
}

}  // namespace

Tokens::Tokens(const Source& source) : source_(source) {
  const std::string_view text = source.text;
  for (std::size_t start = 0, end = 1; start < text.size(); start = end++) {
    const bool goes_on = !tokens_.empty() && (tokens_.back().text == "," || tokens_.back().text == ":");
    if (is_space(text[start]) && (text[start] != '\n' || goes_on)) continue;
    const bool is_word = is_alpha(text[start]);
    if (is_word || is_digit(text[start])) {
      while (end < text.size() && (is_digit(text[end]) || (is_word && is_alpha(text[end])))) ++end;
      const std::string typed(text.substr(start, end - start));
      tokens_.push_back({is_word ? Token::Kind::word : Token::Kind::number, typed, lowercase(typed), start});
    } else {
      const auto [typed, meant] = sign_at(text.substr(start));
      end = start + typed.size();
      tokens_.push_back({Token::Kind::sign, std::string(meant), std::string(meant), start});
    }
  }
  for (std::size_t i = 1; i + 2 < tokens_.size(); ++i) {  // a(n) is the least ...
    if (is(") ]", i - 1) && is("is", i) && is("least smallest mex", is("the", i + 1) ? i + 2 : i + 1))
      tokens_[i].text = tokens_[i].lower = "=";
  }
  tokens_.push_back({Token::Kind::end, "", "", text.size()});
}

bool Tokens::is(std::string_view choices, std::size_t ahead) const {
  return std::ranges::count(split(choices, " "), peek(ahead).lower) > 0;
}

bool Tokens::take(std::string_view choices) {
  if (!is(choices)) return false;
  ++at;
  return true;
}

bool Tokens::take_phrase(std::string_view phrase) {
  const std::size_t start = at;
  const bool is_there = std::ranges::all_of(split(phrase, " "), [&](std::string_view word) {
    return take(replace_all(replace_all(std::string(word), "/", " "), "?", "")) || word.ends_with('?');
  });
  if (!is_there) at = start;
  return is_there;
}

void Tokens::expect(std::string_view sign) {
  if (!take(sign)) fail("expected " + quote(sign) + " here");
}

std::size_t Tokens::past_brackets(std::size_t ahead) const {
  for (int depth = 0; peek(ahead).kind != Token::Kind::end; ++ahead) {
    depth += (is("( [ { ⌊ ⌈", ahead) ? 1 : 0) - (is(") ] }", ahead) ? 1 : 0);
    if (depth <= 0) return ahead + 1;
  }
  return ahead;
}

std::string Tokens::describe(std::size_t place, const std::string& message) const {
  return source_.describe(tokens_[std::min(place, tokens_.size() - 1)].offset, message);
}

}  // namespace morphic::expression

#include "recursive_definitions/tokens.hpp"

#include <algorithm>
#include <array>
#include <span>

#include "core/format.hpp"
#include "recursive_definitions/wording.hpp"

namespace morphic::expression {
namespace {

/// Returns the sign that starts the text, as typed and in ASCII.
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

/// Tells whether a word is one of the choices between the separators.
bool is_among(std::string_view word, std::string_view choices, std::string_view separators) {
  const auto is_boundary = [&](std::size_t place) {
    return place >= choices.size() || separators.find(choices[place]) != std::string_view::npos;
  };
  if (word.empty() || word.find_first_of(separators) != std::string_view::npos) return false;
  for (std::size_t start = choices.find(word); start != std::string_view::npos;
       start = choices.find(word, start + 1)) {
    if ((start == 0 || is_boundary(start - 1)) && is_boundary(start + word.size())) return true;
  }
  return false;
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
  return is_among(peek(ahead).lower, choices, " ");
}

bool Tokens::take(std::string_view choices) {
  if (!is(choices)) return false;
  ++at;
  return true;
}

std::optional<std::size_t> Tokens::match(std::string_view phrase, std::size_t place) const {
  std::size_t length = 0;
  for (const std::string_view word : split(phrase, " ")) {
    if (is_among(tokens_[std::min(place + length, tokens_.size() - 1)].lower, word, "/?")) {
      ++length;
    } else if (!word.ends_with('?')) {
      return std::nullopt;
    }
  }
  return length;
}

bool Tokens::take_phrase(std::string_view phrase) {
  const auto length = match(phrase, at);
  at += length.value_or(0);
  return length.has_value();
}

void Tokens::replace_synonyms() {
  std::vector<Token> replaced;
  for (at = 0; at < tokens_.size();) {
    const Token& token = tokens_[at];
    // A word with an index right after it is the name of a sequence.
    const bool has_index = is("( [ _", 1) && peek(1).offset == token.offset + token.text.size();
    const bool may_start = token.kind == Token::Kind::word && !has_index;
    const auto table = may_start ? std::span<const Wording>(synonyms) : std::span<const Wording>();
    const auto found =
        std::ranges::find_if(table, [&](const Wording& each) { return match(each.phrase, at).has_value(); });
    if (found == table.end()) {
      replaced.push_back(token);
      ++at;
      continue;
    }
    take_phrase(found->phrase);
    const Tokens meant({found->answer, ""});
    for (const Token& each : std::span(meant.tokens_).first(meant.tokens_.size() - 1))
      replaced.push_back({each.kind, each.text, each.lower, token.offset});
  }
  tokens_ = std::move(replaced);
  at = 0;
}

void Tokens::expect(std::string_view sign) {
  if (!take(sign)) refuse(quote(sign), "");
}

void Tokens::refuse(std::string_view expected, std::string_view otherwise) const {
  if (at_end()) fail(fmt::format("expected {} here, but the text ends", expected));
  std::size_t length = 1;
  while (!at_end(length) && !is("; .", length)) ++length;
  // A phrase may have begun just before this place. A sign counts only at the place itself.
  const auto* found = std::ranges::find_if(advice, [&](const Wording& each) {
    if (!is_alpha(each.phrase[0])) return match(each.phrase, at).has_value();
    for (std::size_t place = at - std::min<std::size_t>(at, 3); place < at + length; ++place) {
      if (match(each.phrase, place)) return true;
    }
    return false;
  });
  const std::string_view hint = found == std::end(advice) ? otherwise : found->answer;
  fail(fmt::format("expected {} here, but {} was not understood{}{}", expected,
                   quote(trim(source_.text.substr(peek().offset, peek(length).offset - peek().offset))),
                   hint.empty() ? "" : ". ", hint));
}

std::size_t Tokens::past_brackets(std::size_t ahead) const {
  for (int depth = 0; !at_end(ahead); ++ahead) {
    depth += (is("( [ { ⌊ ⌈", ahead) ? 1 : 0) - (is(") ] }", ahead) ? 1 : 0);
    if (depth <= 0) return ahead + 1;
  }
  return ahead;
}

std::string Tokens::describe(std::size_t place, const std::string& message) const {
  return source_.describe(tokens_[std::min(place, tokens_.size() - 1)].offset, message);
}

}  // namespace morphic::expression

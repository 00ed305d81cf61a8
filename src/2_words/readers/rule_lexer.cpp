#include "readers/rule_lexer.hpp"

#include <algorithm>
#include <array>

#include "core/strings.hpp"
#include "readers/letter_names.hpp"

namespace morphic::notation {
namespace {

std::size_t arrow_size(std::string_view text) {
  static constexpr std::array<std::string_view, 18> arrows{"|-->", "|->", "--->", "-->", "->", "==>",
                                                           "=>",   "::=", ":>",   "→",   "↦",  "⟶",
                                                           "⟼",    "⇒",   "⟹",    "⇾",   "➔",  "➝"};
  if (is_digit(text[0]) || is_alpha(text[0])) return 0;
  const auto* found = std::ranges::find_if(arrows, [&](auto arrow) { return text.starts_with(arrow); });
  return found == arrows.end() ? 0 : found->size();
}

/// Counts the bytes of ^12, ^{12} or ^(12).
std::size_t power_size(std::string_view text) {
  if (text.size() < 2 || text[0] != '^') return 0;
  const std::size_t from = text[1] == '{' || text[1] == '(' ? 2 : 1;
  const std::size_t end = std::min(text.find_first_not_of("0123456789", from), text.size());
  if (end == from) return 0;
  if (from == 1) return end;
  return text.substr(end).starts_with(text[1] == '{' ? '}' : ')') ? end + 1 : 0;
}

Kind punctuation_kind(std::string_view text) {
  switch (text[0]) {
    case '{':
    case '[':
    case '(': return Kind::open;
    case '}':
    case ']':
    case ')': return Kind::close;
    case ',': return Kind::comma;
    case ';': return Kind::semicolon;
    case '.': return text.size() == 1 || is_space(text[1]) || text[1] == '"' ? Kind::semicolon : Kind::stray;
    case ':': return Kind::colon;
    case '=': return Kind::equals;
    case '\n': return Kind::newline;
    default: return Kind::stray;
  }
}

class Lexer {
 public:
  explicit Lexer(std::string_view text) : text_(text) {}

  Lexemes run() {
    while (at_ < text_.size()) {
      const std::string_view rest = text_.substr(at_);
      if (rest[0] == '\'' && (quoted_ || rest.find('\'', 1) != std::string_view::npos)) {
        quoted_ = !quoted_;
        ++at_;
      } else if (rest[0] == '"' || (is_space(rest[0]) && rest[0] != '\n')) {
        ++at_;
      } else {
        read_lexeme(rest);
      }
    }
    return std::move(lexemes_);
  }

 private:
  void add(Kind kind, std::size_t size) {
    lexemes_.push_back({kind, text_.substr(at_, size), at_, quoted_});
    at_ += size;
  }

  /// Whether an arrow here would have no letter in front, so that the first sign of `-->` is the letter.
  [[nodiscard]] bool needs_head() const {
    const std::size_t size = lexemes_.size();
    if (size == 0 || lexemes_.back().separates() || lexemes_.back().kind == Kind::open) return true;
    return size > 1 && lexemes_[size - 2].kind == Kind::arrow && is_space(text_[at_ - 1]);
  }

  [[nodiscard]] std::size_t word_size(std::string_view rest) const {
    std::size_t size = 0;
    while (size < rest.size() && arrow_size(rest.substr(size)) == 0) {
      const std::string_view character = rest.substr(size, character_size(rest.substr(size)));
      if (!is_name_character(character) && (character != "'" || quoted_ || size == 0)) break;
      size += character.size();
    }
    return size;
  }

  void read_lexeme(std::string_view rest) {
    if (const std::size_t arrow = arrow_size(rest); arrow > 0) {
      if (arrow > 2 && arrow_size(rest.substr(1)) == arrow - 1 && needs_head())
        return add(rest[0] == '-' ? Kind::word : Kind::stray, 1);
      return add(Kind::arrow, arrow);
    }
    if (const std::size_t word = word_size(rest); word > 0) return add(Kind::word, word);
    if (const std::size_t power = power_size(rest); power > 0) return add(Kind::power, power);
    if (rest.starts_with(":=")) return add(Kind::equals, 2);
    if (rest.starts_with("..")) return add(Kind::stray, std::min(rest.find_first_not_of('.'), rest.size()));
    std::size_t size = character_size(rest);
    while (rest[0] == '\\' && size < rest.size() && is_alpha(rest[size])) ++size;
    add(punctuation_kind(rest), size);
  }

  std::string_view text_;
  std::size_t at_ = 0;
  bool quoted_ = false;
  Lexemes lexemes_;
};

}  // namespace

Lexemes lex_rules(std::string_view text) { return Lexer(text).run(); }

void read_signs_as_letters(Lexemes& lexemes, Lexemes& constants) {
  std::string signs;
  const auto admit = [&](std::string_view sign) {
    if (sign.size() != 1 || std::string_view("[]()*&|!/^~@?").find(sign) == std::string_view::npos ||
        signs.find(sign) != std::string::npos)
      return;
    signs += sign == "[" || sign == "]" ? "[]" : sign == "(" || sign == ")" ? "()" : sign;
  };
  for (Lexeme& constant : constants) {
    admit(constant.text);
    if (signs.find(constant.text) != std::string::npos) constant.kind = Kind::word;
  }
  for (std::size_t at = 0; at + 1 < lexemes.size(); ++at) {
    const Lexeme& sign = lexemes[at];
    const bool alone = at == 0 || lexemes[at - 1].separates() ||
                       (sign.kind != Kind::close && !lexemes[at - 1].touches(sign));
    if (alone && lexemes[at + 1].may_be_arrow()) admit(sign.text);
  }
  if (signs.empty()) return;
  Lexemes merged;
  for (Lexeme lexeme : lexemes) {
    if (lexeme.text.size() == 1 && signs.find(lexeme.text) != std::string::npos) lexeme.kind = Kind::word;
    if (lexeme.kind == Kind::word && !merged.empty() && merged.back().kind == Kind::word &&
        merged.back().touches(lexeme)) {
      merged.back().text = {merged.back().text.data(), merged.back().text.size() + lexeme.text.size()};
    } else {
      merged.push_back(lexeme);
    }
  }
  lexemes = std::move(merged);
}

bool has(std::span<const Lexeme> lexemes, Kind kind) {
  return std::ranges::any_of(lexemes, [&](const Lexeme& lexeme) { return lexeme.kind == kind; });
}

std::size_t closing_bracket(std::span<const Lexeme> lexemes, std::size_t open) {
  std::size_t depth = 0;
  for (std::size_t at = open; at < lexemes.size(); ++at) {
    if (lexemes[at].kind == Kind::open) ++depth;
    if (lexemes[at].kind == Kind::close && --depth == 0) return at;
  }
  return lexemes.size();
}

}  // namespace morphic::notation

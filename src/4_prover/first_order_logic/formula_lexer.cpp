#include "first_order_logic/formula_lexer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "numeration/named_systems.hpp"

namespace morphic {
namespace {

constexpr std::size_t max_macro_depth = 32;
constexpr std::size_t max_expanded_size = 4'000'000;

std::string_view leading(std::string_view text, bool (*belongs)(char)) {
  return text.substr(0, static_cast<std::size_t>(std::ranges::find_if_not(text, belongs) - text.begin()));
}

bool goes_on_with(std::string_view text, char c) {
  return text.substr(leading(text, is_space).size()).starts_with(c);
}

class Lexer {
 public:
  Lexer(const Source& source, const MacroSource& macros) : source_(source), macros_(&macros) {}

  std::vector<Token> run() {
    scan(source_.text, 0);
    tokens_.push_back({Token::Kind::end, "", source_.text.size(), source_.text.size(), system_});
    return std::move(tokens_);
  }

 private:
  /// A `?system` holds to the end of its brackets, or of its argument in a call.
  struct Scope {
    std::string system;
    bool is_call;
  };

  void scan(std::string_view text, std::size_t depth) {
    for (std::string_view rest = text; !rest.empty();) {
      if (depth == 0) offset_ = text.size() - rest.size();
      const std::size_t count = tokens_.size();
      rest.remove_prefix(rest[0] == '#' ? macro_or_comment(rest, depth) : token(rest));
      for (std::size_t i = count; depth == 0 && i < tokens_.size(); ++i)
        tokens_[i].end = text.size() - rest.size();
    }
  }

  void add(Token::Kind kind, std::string_view text) {
    tokens_.push_back({kind, std::string(text), offset_, offset_, system_});
  }

  /// Returns the number of characters taken.
  std::size_t token(std::string_view rest) {
    const char c = rest[0];
    if (is_space(c)) return 1;
    if (is_digit(c)) {
      add(Token::Kind::number, leading(rest, is_digit));
      return tokens_.back().text.size();
    }
    if (c == '@' || c == '?' || c == '$' || c == '.') return marked(rest);
    if (is_alpha(c)) {
      const std::string_view name = leading(rest, is_identifier_character);
      const bool is_word = goes_on_with(rest.substr(name.size()), '[');
      const bool quantifies = !is_word && (c == 'A' || c == 'E' || c == 'I');
      add(quantifies ? Token::Kind::symbol : (is_word ? Token::Kind::word : Token::Kind::name),
          quantifies ? name.substr(0, 1) : name);
      return tokens_.back().text.size();
    }
    return symbol(rest);
  }

  std::size_t marked(std::string_view rest) {
    const char mark = rest[0];
    std::size_t start = 1 + leading(rest.substr(1), is_space).size();
    const bool negative = mark == '@' && rest.substr(start).starts_with('-');
    if (negative || (mark == '@' && rest.substr(start).starts_with('+')))
      start += 1 + leading(rest.substr(start + 1), is_space).size();
    const std::string_view name =
        leading(rest.substr(start), mark == '@' ? is_digit : is_identifier_character);
    if (name.empty())
      source_.fail(offset_, fmt::format("'{}' must be followed by {}", mark,
                                        mark == '@' ? "an integer, as in @1" : "a name"));
    if (mark == '?') {
      system_ = name;
    } else if (mark == '@') {
      add(Token::Kind::letter, (negative ? "-" : "") + std::string(name));
    } else {
      add(mark == '$' ? Token::Kind::call : Token::Kind::word, name);
    }
    return start + name.size();
  }

  std::size_t symbol(std::string_view rest) {
    for (const std::string_view tilde :
         {"\u02DC", "\u0303", "\u00AC"}) {  // Copying from a PDF makes these of ~.
      if (!rest.starts_with(tilde)) continue;
      add(Token::Kind::symbol, "~");
      return tilde.size();
    }
    static constexpr std::array<std::string_view, 23> symbols{"<=>", "=>", "<=", ">=", "!=", "=", "<", ">",
                                                              "&",   "|",  "^",  "~",  "`",  "+", "-", "*",
                                                              "/",   "_",  "(",  ")",  "[",  "]", ","};
    const auto* found =
        std::ranges::find_if(symbols, [&](std::string_view symbol) { return rest.starts_with(symbol); });
    if (found == symbols.end())
      source_.fail(offset_, quote(rest.substr(0, character_size(rest))) + " has no meaning in a formula");
    if (*found == "(" || *found == "[")
      scopes_.push_back({system_, !tokens_.empty() && tokens_.back().kind == Token::Kind::call});
    const bool closes = *found == ")" || *found == "]";
    if (!scopes_.empty() && (closes || (*found == "," && scopes_.back().is_call && !in_variable_list())))
      system_ = scopes_.back().system;
    if (!scopes_.empty() && closes) scopes_.pop_back();
    add(Token::Kind::symbol, *found);
    return found->size();
  }

  /// Tells whether the tokens so far end in a quantifier and its variables.
  [[nodiscard]] bool in_variable_list() const {
    auto token = tokens_.rbegin();
    while (token->kind == Token::Kind::name && (token + 1)->text == ",") token += 2;
    return token->kind == Token::Kind::name && (token + 1)->kind == Token::Kind::symbol &&
           is_alpha((token + 1)->text[0]);
  }

  std::size_t macro_or_comment(std::string_view rest, std::size_t depth) {
    const std::string name(leading(rest.substr(1), is_identifier_character));
    const std::size_t open = std::min(rest.find_first_not_of(" \t", 1 + name.size()), rest.size());
    // With a space before the bracket, only the name of a macro tells a call from a comment.
    if (name.empty() || !rest.substr(open).starts_with('(') || (open > 1 + name.size() && !(*macros_)(name)))
      return std::min(rest.find('\n'), rest.size());
    std::vector<std::string> arguments(1);
    std::size_t at = open + 1;
    for (int nesting = 0; at < rest.size() && (nesting > 0 || rest[at] != ')'); ++at) {
      if (rest[at] == '(') ++nesting;
      if (rest[at] == ')') --nesting;
      if (rest[at] == ',' && nesting == 0) {
        arguments.emplace_back();
      } else {
        arguments.back() += rest[at];
      }
    }
    if (at == rest.size()) source_.fail(offset_, "this macro's '(' is never closed");
    if (depth == max_macro_depth)
      throw LimitError(
          source_.describe(offset_, fmt::format("macros may be nested at most {} deep", max_macro_depth)));
    scan(expand(name, arguments), depth + 1);
    return at + 1;
  }

  std::string expand(const std::string& name, const std::vector<std::string>& arguments) {
    const std::optional<std::string> body = (*macros_)(name);
    if (!body)
      source_.fail(offset_,
                   "there is no macro " + quote(name) + "; define it with `macro`, or give its --library");
    std::string text;
    for (std::string_view rest = *body; !rest.empty();) {
      const std::string_view digits = rest[0] == '%' ? leading(rest.substr(1), is_digit) : std::string_view();
      if (!digits.empty() && (digits.size() > 4 || std::stoul(std::string(digits)) >= arguments.size())) {
        source_.fail(offset_, fmt::format("the macro {} uses %{}, but gets only {} arguments", quote(name),
                                          digits, arguments.size()));
      }
      const std::string_view piece =
          digits.empty() ? rest.substr(0, 1) : trim(arguments[std::stoul(std::string(digits))]);
      text += piece;
      expanded_size_ += piece.size() + 1;
      if (expanded_size_ > max_expanded_size)
        throw LimitError(source_.describe(
            offset_, "the macros expand to more than 4 million characters, which is the limit"));
      rest.remove_prefix(1 + digits.size());
    }
    return text;
  }

  Source source_;
  const MacroSource* macros_;
  std::vector<Token> tokens_;
  std::vector<Scope> scopes_;
  std::string system_ = "msd_2";
  std::size_t offset_ = 0;
  std::size_t expanded_size_ = 0;
};

}  // namespace

std::vector<Token> tokenize_formula(const Source& source, const MacroSource& macros) {
  return Lexer(source, macros).run();
}

}  // namespace morphic

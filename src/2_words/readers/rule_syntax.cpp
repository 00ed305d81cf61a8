#include "readers/rule_syntax.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "core/strings.hpp"
#include "morphic/word/alphabet.hpp"
#include "readers/letter_names.hpp"
#include "readers/rule_preamble.hpp"

namespace morphic::notation {
namespace {

std::string why_stray(std::string_view text) {
  const std::string name = quote(text);
  if (text.starts_with("..") || text == "…" || text == "⋯" || text == "etc")
    return name + " leaves something out; write every rule and every image in full";
  if (text == "^") return "a power needs a natural number, as in a^2 or (ab)^{12}";
  if (text[0] == '\\' && text.size() > 1)
    return name + " is not a known LaTeX command; write what it stands for";
  if (text == "#" || text == "%") return name + " cannot be a letter; a comment needs a space in front of it";
  if (text == "'") return "this quotation mark is never closed";
  if (text.size() == 1 && !is_ascii(text[0])) return "this is not UTF-8; save the rules as UTF-8 or UTF-16";
  if (text.size() == 1 && std::string_view("*&|!/~@?").find(text) != std::string_view::npos)
    return fmt::format("{0} cannot be part of a rule, unless it is a letter with a rule such as {1}->{1}",
                       name, text);
  return name + " cannot be part of a rule; letters are numbers or names, as in 0->01, 1->10";
}

bool is_arrow(const Lexeme& lexeme) { return lexeme.kind == Kind::arrow || lexeme.kind == Kind::equals; }

class RuleCutter {
 public:
  explicit RuleCutter(const PlainText& source) : source_(&source), lexemes_(lex_rules(source.text())) {}

  TypedRules cut() {
    const Clauses clauses = take_clauses(lexemes_, *source_);
    rewrite_cases(lexemes_);
    drop_preamble(lexemes_, *source_);
    TypedRules typed{
        std::ranges::any_of(lexemes_, is_arrow) ? rules() : listed_images(), {}, clauses.iterations};
    for (const Lexemes& start : clauses.starts) {
      check_signs(start);
      typed.starts.push_back(read_image(start, *source_));
      if (typed.starts.back().empty()) fail(start[0], "the start is empty; write it like start=0");
    }
    std::set<std::string> heads;
    for (const TypedRule& rule : typed.rules) heads.insert(rule.head.text);
    for (const Lexeme& constant : clauses.constants) {
      if (constant.kind != Kind::word) fail(constant, why_stray(constant.text));
      for (const std::string_view symbol : symbols_of(constant.text)) {
        const RuleToken letter{std::string(symbol), constant.offset};
        if (heads.insert(letter.text).second) typed.rules.push_back({letter, {letter}});
      }
    }
    return typed;
  }

 private:
  [[noreturn]] void fail(const Lexeme& lexeme, const std::string& message) const {
    source_->fail(lexeme.offset, message);
  }
  [[nodiscard]] std::span<const Lexeme> between(std::size_t from, std::size_t to) const {
    return std::span(lexemes_).subspan(from, to - from);
  }

  void check_signs(std::span<const Lexeme> lexemes) const {
    const bool quotes = std::ranges::any_of(lexemes, &Lexeme::quoted);
    for (std::size_t at = 0; at < lexemes.size(); ++at) {
      const Lexeme& lexeme = lexemes[at];
      const bool follows_arrow = at > 0 && is_arrow(lexemes[at - 1]);
      if (lexeme.kind == Kind::stray || lexeme.kind == Kind::colon ||
          lexeme.text == (follows_arrow ? "." : "etc"))
        fail(lexeme, why_stray(lexeme.text));
      if (quotes && lexeme.text.find('\'') != std::string_view::npos)
        fail(lexeme, "primes cannot be told from quotation marks here; remove the marks, or use \"");
    }
  }

  /// Checks that brackets match, and drops those that enclose rules.
  void unwrap_rules() {
    std::vector<std::size_t> open;
    std::size_t last_arrow = 0;
    for (std::size_t at = 0; at < lexemes_.size(); ++at) {
      Lexeme& lexeme = lexemes_[at];
      if (is_arrow(lexeme)) last_arrow = at;
      if (lexeme.kind == Kind::open) open.push_back(at);
      if (lexeme.kind != Kind::close) continue;
      if (open.empty() || std::string_view("{[(").find(lexemes_[open.back()].text) !=
                              std::string_view("}])").find(lexeme.text))
        fail(lexeme, quote(lexeme.text) + " closes no bracket of its kind");
      if (last_arrow > open.back()) lexeme.kind = lexemes_[open.back()].kind = Kind::semicolon;
      open.pop_back();
    }
    if (!open.empty()) fail(lexemes_[open.back()], quote(lexemes_[open.back()].text) + " is never closed");
  }

  std::vector<TypedRule> rules() {
    check_signs(lexemes_);
    unwrap_rules();
    std::vector<TypedRule> rules;
    std::size_t image = 0;
    for (std::size_t arrow = 0; arrow < lexemes_.size(); ++arrow) {
      if (!is_arrow(lexemes_[arrow])) continue;
      const auto [first, head] = find_head(image, arrow);
      if (rules.empty()) {
        refuse_leftover(between(0, first));
      } else {
        rules.back().image = image_between(image, first);
      }
      rules.push_back({head, {}});
      image = arrow + 1;
    }
    rules.back().image = image_between(image, lexemes_.size());
    if (rules.size() <= Alphabet::max_size) refuse_settings();  // it is quadratic, and Alphabet refuses more
    return rules;
  }

  void refuse_leftover(std::span<const Lexeme> lexemes) const {
    const auto word = std::ranges::find_if(lexemes, [](const Lexeme& lexeme) {
      return lexeme.kind == Kind::word || lexeme.kind == Kind::power;
    });
    if (word == lexemes.end()) return;
    fail(*word, fmt::format("{} is not part of a rule; {}", quote(word->text),
                            word->text.size() == 1 ? no_blocks : "write rules like 0->01, 1->10"));
  }

  /// Among rules with arrows, `x=1` is more likely a setting than a rule, unless an image uses x.
  void refuse_settings() const {
    if (!has(lexemes_, Kind::arrow)) return;
    for (std::size_t at = 1; at < lexemes_.size(); ++at) {
      const Lexeme& name = lexemes_[at - 1];
      if (lexemes_[at].kind != Kind::equals || name.kind != Kind::word) continue;
      if (std::ranges::none_of(lexemes_, [&](const Lexeme& other) {
            return &other != &name && other.text.find(name.text) != std::string_view::npos;
          }))
        fail(name,
             quote(name.text) + " is not a known setting; write a start like start=0, a rule like 1->10");
    }
  }

  /// An "and" that leads to the next rule is no part of the image.
  [[nodiscard]] std::vector<RuleToken> image_between(std::size_t from, std::size_t to) const {
    std::size_t end = to;
    while (end > from && lexemes_[end - 1].separates()) --end;
    if (end > from + 1 && end < lexemes_.size() && lexemes_[end - 1].text == "and") --end;
    return read_image(between(from, end), *source_);
  }

  /// The head before `arrow`, which is `a`, `[a]`, `f(a)` or `s[a]`, and its first lexeme.
  std::pair<std::size_t, RuleToken> find_head(std::size_t floor, std::size_t arrow) {
    const auto is = [&](std::size_t back, Kind kind) {
      return arrow >= floor + back && lexemes_[arrow - back].kind == kind;
    };
    if (is(1, Kind::word)) {
      const Lexeme& letter = lexemes_[arrow - 1];
      if (arrow - 1 == floor && floor > 0 && lexemes_[floor - 1].touches(letter))
        fail(letter, "two rules run together here; separate them with a comma, as in 0->01, 1->10");
      if (is(2, Kind::power) && lexemes_[arrow - 2].touches(letter)) fail(letter, std::string(no_blocks));
      return {arrow - 1, {std::string(letter.text), letter.offset}};
    }
    if (!is(1, Kind::close) || !is(2, Kind::word) || !is(3, Kind::open)) {
      fail(lexemes_[arrow], fmt::format("this arrow needs one letter in front of it, as in 0->01{}{}",
                                        is(1, Kind::close) ? "; " : "", is(1, Kind::close) ? no_blocks : ""));
    }
    const std::string_view name = is(4, Kind::word) ? lexemes_[arrow - 4].text : "";
    if (floor == 0 && !name.empty() && !is_digit(name[0])) function_ = name;
    const bool named = !name.empty() && name == function_;
    if (!name.empty() && !named && lexemes_[arrow - 4].touches(lexemes_[arrow - 3]))
      fail(lexemes_[arrow - 4],
           quote(name) +
               " is not the name in the first rule; give one morphism, with commas between its rules");
    const Lexeme& letter = lexemes_[arrow - 2];
    return {arrow - (named ? 4 : 3), {std::string(letter.text), letter.offset, !named}};
  }

  /// Reads `[01,0]`, `[[0,1],[0]]` or `01/0`.
  std::vector<TypedRule> listed_images() {
    std::span<const Lexeme> list = lexemes_;
    bool bracketed = false;
    for (;; bracketed = true) {
      const auto is_margin = [](const Lexeme& end) { return end.separates() && end.kind != Kind::comma; };
      while (!list.empty() && is_margin(list.front())) list = list.subspan(1);
      while (!list.empty() && is_margin(list.back())) list = list.first(list.size() - 1);
      if (list.empty() || list[0].kind != Kind::open || closing_bracket(list, 0) + 1 != list.size()) break;
      if (bracketed && list.data() > lexemes_.data() + 20) break;
      list = list.subspan(1, list.size() - 2);
    }
    const bool slashes = std::ranges::any_of(list, [](const Lexeme& lexeme) { return lexeme.text == "/"; });
    for (const Lexeme& lexeme : list) {
      if (lexeme.text[0] == '\\') fail(lexeme, why_stray(lexeme.text));
    }
    if (list.empty() || (!slashes && !bracketed))
      source_->fail(0,
                    "there is no rule here; write rules like 0->01, 1->10, or a list of images like [01,10]");
    std::vector<TypedRule> rules;
    for (std::size_t from = 0, at = 0; at <= list.size(); ++at) {
      if (at < list.size() && list[at].kind == Kind::open)
        at = std::min(closing_bracket(list, at), list.size() - 1);
      if (at < list.size() && list[at].text != (slashes ? "/" : ",")) continue;
      const auto image = list.subspan(from, at - from);
      check_signs(image);
      if (std::ranges::count(image, Kind::close, &Lexeme::kind) >
          std::ranges::count(image, Kind::open, &Lexeme::kind))
        fail(image.back(), "a bracket here closes none of its kind");
      rules.push_back({{"", list[std::min(from, list.size() - 1)].offset}, read_image(image, *source_)});
      from = at + 1;
    }
    return rules;
  }

  const PlainText* source_;
  Lexemes lexemes_;
  std::string_view function_;  ///< The f of f(0)=01.
};

}  // namespace
}  // namespace morphic::notation

namespace morphic {

TypedRules cut_rules(const notation::PlainText& source) { return notation::RuleCutter(source).cut(); }

std::vector<TypedRule> split_rules(std::string_view text, const Warn& note) {
  const notation::PlainText source(text, note);
  TypedRules typed = cut_rules(source);
  if (!typed.starts.empty()) source.fail(typed.starts[0][0].offset, "a start cannot be stated here");
  for (const TypedRule& rule : typed.rules) {
    if (rule.head.text.empty()) source.fail(0, "there is no rule here; write rules like 0->01 1->10");
    for (const RuleToken& token : rule.image) {
      if (token.power) source.fail(token.power->offset, "powers cannot be used here; write the image out");
    }
  }
  return std::move(typed.rules);
}

}  // namespace morphic

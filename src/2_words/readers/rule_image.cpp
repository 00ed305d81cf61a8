#include "readers/rule_image.hpp"

#include <algorithm>
#include <utility>

#include "core/strings.hpp"

namespace morphic::notation {
namespace {

constexpr std::size_t max_nesting = 20;

class ImageReader {
 public:
  ImageReader(std::span<const Lexeme> lexemes, const PlainText& source, std::size_t nesting)
      : lexemes_(lexemes), source_(&source), nesting_(nesting) {
    while (!lexemes_.empty() && lexemes_.back().separates()) lexemes_ = lexemes_.first(lexemes_.size() - 1);
    while (!lexemes_.empty() && lexemes_[0].kind == Kind::newline) lexemes_ = lexemes_.subspan(1);
  }

  std::vector<RuleToken> read() {
    for (std::size_t at = 0; at < lexemes_.size(); ++at) {
      const Lexeme& lexeme = lexemes_[at];
      if (lexeme.kind == Kind::semicolon) refuse_rest(at);
      if (lexeme.kind == Kind::word) add_word(lexeme);
      if (lexeme.kind == Kind::open) at = add_brackets(at);
      if (lexeme.kind == Kind::power) add_power(at);
      comma_ = lexeme.kind == Kind::comma || (comma_ && lexeme.separates());
      wrapped_ = lexeme.kind == Kind::newline || (wrapped_ && lexeme.separates());
    }
    return std::move(tokens_);
  }

 private:
  void refuse_rest(std::size_t at) const {
    const auto next = std::ranges::find_if_not(lexemes_.subspan(at), &Lexeme::separates);
    source_->fail(next->offset, quote(next->text) +
                                    " follows the end of a rule but has no arrow; write a rule like 1->10, "
                                    "with one letter on the left, or a start like start=1");
  }

  void add_word(const Lexeme& word) {
    RuleToken token{std::string(word.text), word.offset};
    if (!tokens_.empty() && wrapped_ && !comma_ && !std::exchange(has_wrapped_, true))
      source_->note(quote(word.text) + " begins a line, but is read as part of the image on the line above");
    // A space after a power only ends the exponent.
    if (!tokens_.empty() && !tokens_.back().bracketed && (comma_ || (!wrapped_ && !tokens_.back().power))) {
      token.listed = tokens_.back().listed = true;
      token.by_comma = comma_;
      tokens_.back().by_comma = tokens_.back().by_comma || comma_;
    }
    tokens_.push_back(std::move(token));
  }

  std::size_t add_brackets(std::size_t open) {
    const Lexeme& bracket = lexemes_[open];
    const std::size_t close = closing_bracket(lexemes_, open);
    if (close == lexemes_.size()) source_->fail(bracket.offset, quote(bracket.text) + " is never closed");
    if (nesting_ == max_nesting) source_->fail(bracket.offset, "brackets may be nested only 20 deep");
    auto inside = ImageReader(lexemes_.subspan(open + 1, close - open - 1), *source_, nesting_ + 1).read();
    const bool raised = close + 1 < lexemes_.size() && lexemes_[close + 1].kind == Kind::power;
    const bool whole = open == 0 && close + 1 == lexemes_.size();
    const bool tex_group = source_->is_latex() && bracket.text == "{";
    for (RuleToken& token : inside) {
      // Under a power, only square brackets mark a letter.
      if (raised ? bracket.text != "[" : !token.group.empty()) continue;
      token.bracketed = true;
      if (!whole && !tex_group) token.inner_bracket = bracket.offset;
    }
    if (raised && !inside.empty()) {
      tokens_.push_back({.offset = bracket.offset, .group = std::move(inside)});
    } else if (inside.empty() && (raised || !(whole || tex_group))) {
      source_->fail(bracket.offset, "these brackets hold nothing; if they are letters, give each a rule");
    } else {
      std::ranges::move(inside, std::back_inserter(tokens_));
    }
    return close;
  }

  void add_power(std::size_t at) {
    if (tokens_.empty() || tokens_.back().power || lexemes_[at - 1].separates())
      source_->fail(lexemes_[at].offset, "a power needs a letter or brackets in front, as in a^2 or (ab)^2");
    tokens_.back().power = lexemes_[at];
  }

  std::span<const Lexeme> lexemes_;
  const PlainText* source_;
  std::size_t nesting_;
  std::vector<RuleToken> tokens_;
  bool comma_ = false;  ///< A comma has come since the last token.
  bool wrapped_ = false;
  bool has_wrapped_ = false;  ///< One note is enough for an image of many lines.
};

}  // namespace

std::vector<RuleToken> read_image(std::span<const Lexeme> lexemes, const PlainText& source) {
  return ImageReader(lexemes, source, 0).read();
}

}  // namespace morphic::notation

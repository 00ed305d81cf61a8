#include "readers/rule_preamble.hpp"

#include <algorithm>
#include <bitset>
#include <set>

#include "core/strings.hpp"
#include "readers/letter_names.hpp"
#include "readers/rule_clauses.hpp"

namespace morphic::notation {
namespace {

constexpr std::string_view morphism_words =
    "morphism|substitution|homomorphism|endomorphism|map|mapping|l-system";
constexpr std::string_view filler_words =
    "the|an|of|by|under|is|be|let|and|then|where|with|that|this|also|fixed|fixed-point|point|invariant|limit|"
    "limiting|word|sequence|infinite|unique|binary|ternary|uniform|generated|defined|given|obtained|define|"
    "consider|apply|applying|iterate|iterating|repeated|application|following|rule|rules|dict|such|as|"
    "follows|applications|iterated|iteration|substitute|substituting|replace|closed|trajectory|string";
constexpr std::string_view spelled_greek = "sigma|phi|tau|mu|psi|theta|rho";

/// Whether the word has the form of a morphism's name, such as h, h_1 or sigma.
bool is_short_name(std::string_view word) {
  return !is_digit(word[0]) && (symbols_of(word).size() == 1 || is_among(word, spelled_greek));
}

/// Drops the `h =` before rules that have arrows of their own, and makes colons arrows if nothing else is.
void choose_arrows(Lexemes& lexemes, const PlainText& source) {
  const auto equals = std::ranges::find(lexemes, Kind::equals, &Lexeme::kind);
  if (equals != lexemes.end() && equals != lexemes.begin() && equals[-1].kind == Kind::word &&
      !has({lexemes.begin(), equals}, Kind::arrow)) {
    const std::span<const Lexeme> rest(equals + 1, lexemes.end());
    const auto next = std::ranges::find_if(rest, &Lexeme::may_be_arrow);
    const bool is_used = std::ranges::any_of(rest, [&](const Lexeme& lexeme) {
      return lexeme.text.find(equals[-1].text) != std::string_view::npos;
    });
    const bool opens = !rest.empty() && rest[0].kind == Kind::open;
    const bool names_rules = next == rest.end()
                                 ? opens && !is_used
                                 : next->kind != Kind::equals &&
                                       (opens || std::count_if(rest.begin(), next, [](const Lexeme& lexeme) {
                                                   return lexeme.kind == Kind::word;
                                                 }) == 1);
    const std::string_view name = equals[-1].text;
    if (names_rules && !is_short_name(name) && !is_among(name, morphism_words))
      source.note_unread(equals[-1].offset, equals[-1].offset + name.size());
    if (names_rules) lexemes.erase(equals - 1, equals + 1);
  }
  if (has(lexemes, Kind::arrow) || has(lexemes, Kind::equals)) return;
  for (Lexeme& lexeme : lexemes) {
    if (lexeme.kind == Kind::colon) lexeme.kind = Kind::arrow;
  }
}

class Preamble {
 public:
  Preamble(std::span<const Lexeme> rules, const PlainText& source) : source_(&source) {
    for (std::size_t at = 0; at < rules.size(); ++at) {
      if (rules[at].kind != Kind::word) continue;
      for (const char c : rules[at].text) used_.set(static_cast<unsigned char>(c));
      if (at + 1 < rules.size() && (rules[at + 1].may_be_arrow() || rules[at + 1].kind == Kind::close))
        heads_.insert(rules[at].text);
    }
  }

  /// A title is a line with a word that the rules' letters do not spell.
  [[nodiscard]] bool is_title(std::span<const Lexeme> line) const {
    const auto is_prose = [&](const Lexeme& lexeme) {
      return lexeme.kind == Kind::word && lexeme.text.size() > 2 &&
             (is_alpha(lexeme.text[0]) || !is_ascii(lexeme.text[0])) && !is_spelled(lexeme.text);
    };
    if (std::ranges::none_of(line, is_prose)) return false;
    refuse_unread_start(line);
    return true;
  }

  void refuse_unread_start(std::span<const Lexeme> line) const {
    bool announced = false;
    for (std::size_t at = 0; at < line.size(); ++at) {
      const bool is_value = at + 1 == line.size() && at > 0 && line[at - 1].kind == Kind::colon;
      if ((announced || is_value) && line[at].kind == Kind::word && is_spelled(line[at].text)) {
        source_->fail(line[at].offset, quote(line[at].text) +
                                           " may be meant as the start; write it like start=0, or put # in "
                                           "front of a title");
      }
      announced = announced || announces_start(line[at].text);
    }
  }

  /// Whether a word may be dropped from the sentence of the first rule: it is a stock word, or a name.
  [[nodiscard]] bool introduces(std::span<const Lexeme> line, std::size_t at) const {
    const std::string_view word = line[at].text;
    const bool before_noun =
        next_is(line, at, morphism_words) || (at > 0 && next_is(line, at, "word|sequence"));
    return is_stock(line, at) || (at == 0 && is_oeis_number(word)) ||
           (before_noun && word[0] >= 'A' && word[0] <= 'Z') || is_name_in_sentence(line, at);
  }

  /// Quotes a stretch that is dropped, unless it has only stock words and punctuation.
  void note_dropped(std::span<const Lexeme> line) const {
    const auto is_margin = [](const Lexeme& end) { return end.separates() || end.kind == Kind::colon; };
    while (!line.empty() && is_margin(line.front())) line = line.subspan(1);
    while (!line.empty() && is_margin(line.back())) line = line.first(line.size() - 1);
    for (std::size_t at = 0; at < line.size(); ++at) {
      const Kind kind = line[at].kind;
      if (kind == Kind::power || kind == Kind::stray || (kind == Kind::word && !is_stock(line, at)))
        return source_->note_unread(line[0].offset, line.back().offset + line.back().text.size());
    }
  }

 private:
  static bool next_is(std::span<const Lexeme> line, std::size_t at, std::string_view choices) {
    return at + 1 < line.size() && is_among(line[at + 1].text, choices);
  }

  static bool is_oeis_number(std::string_view word) {
    return word.size() == 7 && word[0] == 'A' && is_natural(word.substr(1));
  }

  static bool is_name_in_sentence(std::span<const Lexeme> line, std::size_t at) {
    return is_short_name(line[at].text) &&
           ((at > 0 && is_among(line[at - 1].text, morphism_words)) || next_is(line, at, morphism_words) ||
            next_is(line, at, filler_words));
  }

  /// Whether a word cannot change the meaning. An OEIS number can, if the rules are applied to that entry,
  /// and so can a name that is also a letter.
  [[nodiscard]] bool is_stock(std::span<const Lexeme> line, std::size_t at) const {
    const std::string_view word = line[at].text;
    if (is_among(word, filler_words) || is_among(word, morphism_words)) return true;
    if (is_oeis_number(word)) return at == 0 && !next_is(line, at, "under|by|with|and|then|apply|applying");
    if (word.ends_with("-symbol") || word.ends_with("-letter") || word.ends_with("-uniform"))
      return next_is(line, at, morphism_words);
    if (is_among(word, "a") && (next_is(line, at, "fixed|uniform") || next_is(line, at, morphism_words)))
      return true;
    return !heads_.contains(word) && (line.size() == 1 ? is_short_name(word) : is_name_in_sentence(line, at));
  }

  [[nodiscard]] bool is_spelled(std::string_view word) const {
    return std::ranges::all_of(word, [&](char c) { return used_.test(static_cast<unsigned char>(c)); });
  }

  const PlainText* source_;
  std::bitset<256> used_;  ///< The bytes of the rules' words.
  std::set<std::string_view> heads_;
};

}  // namespace

void drop_preamble(Lexemes& lexemes, const PlainText& source) {
  choose_arrows(lexemes, source);
  const auto arrow = std::ranges::find_if(lexemes, [](const Lexeme& lexeme) {
    return lexeme.kind == Kind::arrow || lexeme.kind == Kind::equals;
  });
  if (arrow == lexemes.begin() || arrow == lexemes.end()) return;
  const Preamble preamble({arrow - 1, lexemes.end()}, source);
  Lexemes kept;
  auto line = lexemes.begin();
  int depth = 0;
  for (auto at = line; at != arrow; ++at) {
    if (at->kind == Kind::open) ++depth;
    if (at->kind == Kind::close) --depth;
    const bool ends_title = at->kind == Kind::semicolon && at->text == "." && depth == 0 && at != line &&
                            at[-1].text.size() > 2 && preamble.is_title({line, at});
    if (at->kind != Kind::newline && !ends_title) continue;
    const bool is_label = at != line && at[-1].kind == Kind::colon;
    if (preamble.is_title({line, at}) || is_label) {
      const auto brace = std::ranges::find(line, at, "{", &Lexeme::text);
      if (brace != at && !has({brace, at}, Kind::close)) kept.push_back(*brace);  // of Fractint's `Name {`
      preamble.note_dropped({line, at});
    } else {
      kept.insert(kept.end(), line, at + 1);
    }
    line = at + 1;
  }
  for (auto at = line; at != arrow; ++at) {
    if (at->kind != Kind::colon) continue;
    preamble.refuse_unread_start({line, at});
    preamble.note_dropped({line, at});
    // The label's brackets may enclose the rules.
    std::copy_if(line, at, std::back_inserter(kept), [](const Lexeme& lexeme) {
      return lexeme.kind == Kind::open || lexeme.kind == Kind::close;
    });
    line = at + 1;
  }
  auto head = line == arrow ? line : arrow - 1;
  // The first rule may begin with [0], or with f(0).
  if (head->kind == Kind::close && head - line >= 2) head -= 2;
  if (head->kind == Kind::open && head != line && head[-1].kind == Kind::word &&
      (is_short_name(head[-1].text) || (head[-1].touches(*head) && !is_among(head[-1].text, filler_words))))
    --head;
  const std::span<const Lexeme> words(line, head);
  for (std::size_t at = 0; at < words.size(); ++at) {
    if (words[at].kind != Kind::word || !preamble.introduces(words, at)) kept.push_back(words[at]);
  }
  preamble.note_dropped(words);
  kept.insert(kept.end(), head, lexemes.end());
  lexemes = std::move(kept);
}

void rewrite_cases(Lexemes& lexemes) {
  const auto equals = std::ranges::find(lexemes, Kind::equals, &Lexeme::kind);
  if (equals == lexemes.end() || equals - lexemes.begin() < 4 || equals[-1].text != ")") return;
  const std::string_view variable = equals[-2].text;
  Lexemes rules(lexemes.begin(), equals - 4);
  auto image = equals + 1;
  for (auto at = image; lexemes.end() - at >= 3; ++at) {
    if (at < image || at->text != variable || at[1].kind != Kind::equals) continue;
    while (image < at && image->separates()) ++image;
    const auto end = image < at && is_among(at[-1].text, "if|for|when") ? at - 1 : at;
    rules.insert(rules.end(), {at[2], {Kind::arrow, at[1].text, at[1].offset}});
    rules.insert(rules.end(), image, end);
    rules.push_back({Kind::semicolon, ";", at->offset});
    image = at + 3;
  }
  if (image == equals + 1) return;
  rules.insert(rules.end(), image, lexemes.end());
  lexemes = std::move(rules);
}

}  // namespace morphic::notation

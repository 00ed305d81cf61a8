#include "input/rule_preamble.hpp"

#include <algorithm>
#include <bitset>

#include "core/strings.hpp"
#include "input/letter_names.hpp"
#include "input/rule_clauses.hpp"

namespace morphic::notation {
namespace {

constexpr std::string_view morphism_words =
    "morphism|substitution|homomorphism|endomorphism|map|mapping|l-system";
constexpr std::string_view filler_words =
    "the|an|of|by|under|is|be|let|and|then|where|with|that|this|also|fixed|fixed-point|point|invariant|limit|"
    "limiting|word|sequence|infinite|unique|binary|ternary|uniform|generated|defined|given|obtained|define|"
    "consider|apply|applying|iterate|iterating|repeated|application|following|rule|rules|dict|such|as|"
    "follows";

/// Drops the `h =` in front of rules that have arrows of their own, and makes colons arrows if nothing else
/// is.
void choose_arrows(Lexemes& lexemes) {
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
    for (const Lexeme& lexeme : rules) {
      for (const char c : lexeme.kind == Kind::word ? lexeme.text : "")
        used_.set(static_cast<unsigned char>(c));
    }
  }

  /// A line with a word that the rules' letters do not spell.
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

 private:
  [[nodiscard]] bool is_spelled(std::string_view word) const {
    return std::ranges::all_of(word, [&](char c) { return used_.test(static_cast<unsigned char>(c)); });
  }

  const PlainText* source_;
  std::bitset<256> used_;  ///< The bytes of the rules' words.
};

/// A word that only introduces the morphism: filler, an OEIS number, or its name.
bool introduces(std::span<const Lexeme> line, std::size_t at) {
  const std::string_view word = line[at].text;
  if (is_among(word, filler_words) || is_among(word, morphism_words)) return true;
  if (word.size() == 7 && word[0] == 'A' && is_natural(word.substr(1))) return at == 0;
  const bool before_noun = at + 1 < line.size() && is_among(line[at + 1].text, morphism_words);
  const bool is_named = before_noun || (at + 1 < line.size() && is_among(line[at + 1].text, "word|sequence"));
  if (is_named && at > 0 && word[0] >= 'A' && word[0] <= 'Z') return true;
  if (before_noun && (word.ends_with("-symbol") || word.ends_with("-letter") || word.ends_with("-uniform") ||
                      (word[0] >= 'A' && word[0] <= 'Z')))
    return true;
  const bool in_sentence = (at > 0 && is_among(line[at - 1].text, morphism_words)) || before_noun ||
                           (at + 1 < line.size() && is_among(line[at + 1].text, filler_words));
  return in_sentence && !is_digit(word[0]) &&
         (character_count(word) == 1 || is_among(word, "sigma|phi|tau|mu"));
}

}  // namespace

void drop_preamble(Lexemes& lexemes, const PlainText& source) {
  choose_arrows(lexemes);
  const auto arrow = std::ranges::find_if(lexemes, [](const Lexeme& lexeme) {
    return lexeme.kind == Kind::arrow || lexeme.kind == Kind::equals;
  });
  if (arrow == lexemes.begin() || arrow == lexemes.end()) return;
  const Preamble preamble({arrow - 1, lexemes.end()}, source);
  Lexemes kept;
  auto line = lexemes.begin();
  for (auto at = line; at != arrow; ++at) {
    if (at->kind != Kind::newline) continue;
    const bool is_label = at != line && at[-1].kind == Kind::colon;
    if (!preamble.is_title({line, at}) && !is_label) {
      kept.insert(kept.end(), line, at + 1);
    } else if (const auto brace = std::ranges::find(line, at, "{", &Lexeme::text);
               brace != at && !has({brace, at}, Kind::close)) {
      kept.push_back(*brace);  // of Fractint's `Name {`
    }
    line = at + 1;
  }
  for (auto at = line; at != arrow; ++at) {
    if (at->kind != Kind::colon) continue;
    preamble.refuse_unread_start({line, at});
    // The label's brackets may enclose the rules.
    std::copy_if(line, at, std::back_inserter(kept), [](const Lexeme& lexeme) {
      return lexeme.kind == Kind::open || lexeme.kind == Kind::close;
    });
    line = at + 1;
  }
  const auto head = line == arrow ? line : arrow - 1;
  const std::span<const Lexeme> words(line, head);
  for (std::size_t at = 0; at < words.size(); ++at) {
    if (words[at].kind != Kind::word || !introduces(words, at)) kept.push_back(words[at]);
  }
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

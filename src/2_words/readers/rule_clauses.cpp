#include "readers/rule_clauses.hpp"

#include <algorithm>
#include <set>

#include "core/format.hpp"
#include "core/strings.hpp"
#include "readers/letter_names.hpp"

namespace morphic::notation {
namespace {

constexpr std::string_view start_words =
    "start|starts|starting|started|begin|begins|beginning|initial|axiom|seed|seeded|initiator|premise";

/// A phrase is a list of items: lexemes to choose from, optional if `?` follows, or one of
///   @ the start    % a number    _ a word    $ a word or a set    ~ the rest of the line
///   N the number of iterations    ! nothing, but a note is to quote the phrase
struct Phrase {
  std::string items;
  bool needs_arrows = false;  ///< Without real arrows in the text, it could be a rule.
  std::string_view leaves{};  ///< A bracket that it opens or closes for the rules.
};

std::vector<Phrase> make_phrases() {
  const std::string start = std::string(start_words) + " ";
  const std::string noun = " the? letter|word|symbol|string|term|value|state|axiom|seed? ";
  const std::string call = ". fixed_point|periodic_point ( letter? =? @ )";
  const std::string limit = "_ ^ {? ω|∞|omega|infinity|inf }? ( @ )";
  return {
      {"_ = _ " + call},
      {"_? " + call},
      {"_ = " + limit},
      {limit},
      {"_ = wordmorphism"},
      {start + "from|with|at|on?" + noun + ":? _ ( 0|1 ) = @"},
      {start + "from|with|at n|i|k|index = % !"},
      {start + "from|with" + noun + "_ = @"},
      {start + "from|with|at|on?" + noun + "is|:|=? @"},
      {"first letter|term|symbol is|:|=? @"},
      {"ω|omega|w :|= @", true},
      {"a ( 0|1 ) = @", true},
      {"trajectory|orbit|limit|iterates|iterations of" + noun + "@ under|by"},
      {"image|images of" + noun + "@ under|by the? repeated|iterated|repeatedly|iterating|iteration"},
      {"applied|applying|iterated|iterating|acting to|on|from" + noun + "@"},
      {"point|fixed-point at|from" + noun + "@"},
      {"wordmorphism :?"},
      {"sage :"},
      {"nest [ flatten [ # / .", false, "["},
      {"] & , @ , N ]", false, "]"},
      {"substitutionsystem"},
      {", @ , N ]", true, "]"},
      {"$ ^ {? *|+ }? → $ ^ {? *|+ }?"},
      {"take|taking the? limit"},
      {"and iterate|repeat"},
      {"iterate|repeat ,? and? take the? limit"},
      {"repeatedly"},
      {"rules|productions|rule|production %? :|="},
      {"p|p1|p2|p3|p4|p5|p6|p7|p8|p9|p_1|p_2|p_3|p_4|p₁|p₂|p₃|p₄ :", true},
      {"variables|alphabet :|= ~"},
      {"angle :|=? % °|degrees|deg?"},
      {"iterations|generations|depth|order|offset :|=? % !"},
      {"δ|delta = % °|degrees?", true},
      {"n = % , δ|delta = % °|degrees? !", true},
  };
}

struct PhraseBook {
  std::vector<Phrase> phrases = make_phrases();
  std::vector<std::vector<std::string_view>> items;
  std::set<std::string_view> openers{"."};  ///< What a phrase begins with, unless with any word or set.

  PhraseBook() {
    for (const Phrase& phrase : phrases) {
      items.push_back(split(phrase.items, " "));
      for (const std::string_view word : split(items.back()[0], "|")) openers.insert(word);
    }
  }
};

const PhraseBook& phrase_book() {
  static const PhraseBook book;
  return book;
}

class ClauseReader {
 public:
  explicit ClauseReader(const Lexemes& lexemes) : lexemes_(lexemes), arrows_(has(lexemes, Kind::arrow)) {
    for (std::size_t at = 0; at < lexemes.size(); ++at) {
      if (is(at, Kind::word) && is(at + 1, Kind::arrow)) heads_.insert(lexemes[at].text);
      mathematica_ = mathematica_ || lexemes[at].text == "SubstitutionSystem";
    }
  }

  Lexemes without_phrases(Clauses& clauses, const PlainText& source) {
    const auto& phrases = phrase_book().phrases;
    const auto& items = phrase_book().items;
    Lexemes kept;
    Lexemes limiting;
    for (std::size_t at = 0; at < lexemes_.size();) {
      const Lexeme& first = lexemes_[at];
      std::size_t found = may_open_phrase(at) ? 0 : phrases.size();
      while (found < phrases.size() &&
             ((phrases[found].needs_arrows && !arrows_) || !match(items[found], at)))
        ++found;
      if (found == phrases.size()) {
        if (const std::string_view letter = limiting_letter(at); !letter.empty()) {
          limiting.push_back({Kind::word, letter, first.offset});
          kept.push_back({Kind::semicolon, ";", first.offset});
        } else {
          kept.push_back(first);
        }
        ++at;
        continue;
      }
      if (!start_.empty()) clauses.starts.push_back(start_);
      if (phrases[found].items.ends_with("( @ )") && phrases[found].items.find('^') != std::string::npos)
        note_other_morphisms(at, source);
      if (!count_.empty()) clauses.iterations = {std::string(count_)};
      if (is_unread_)
        source.note_unread(first.offset, lexemes_[at_ - 1].offset + lexemes_[at_ - 1].text.size());
      const std::string_view bracket = phrases[found].leaves;
      if (!bracket.empty())
        kept.push_back({bracket == "[" ? Kind::open : Kind::close, bracket, first.offset});
      if (!start_.empty()) drop_link(kept);
      kept.push_back({Kind::semicolon, ";", first.offset});
      at = at_;
    }
    if (limiting.size() == 1 && is_natural(limiting[0].text) && !clauses.starts.empty()) {
      clauses.iterations = {std::string(limiting[0].text), true};
    } else {
      for (const Lexeme& letter : limiting) clauses.starts.push_back({letter});
    }
    return kept;
  }

  Lexemes without_constants(Lexemes& constants) const {
    Lexemes kept;
    for (std::size_t at = 0; at < lexemes_.size();) {
      if (!is_among(lexemes_[at].text, "constants|constant|terminals") ||
          !(is(at + 1, Kind::colon) || is(at + 1, Kind::equals))) {
        kept.push_back(lexemes_[at++]);
        continue;
      }
      kept.push_back({Kind::semicolon, ";", lexemes_[at].offset});
      const std::size_t end = line_end(at + 2);
      for (at += 2; at < end; ++at) {
        if (!is_among(lexemes_[at].text, ",|{|}|none|and")) constants.push_back(lexemes_[at]);
      }
    }
    return kept;
  }

  /// In an L-system, which an axiom shows, the turtle's turns and branches need no rules.
  void add_turtle_signs(Lexemes& constants) const {
    const auto is_axiom = [](const Lexeme& lexeme) {
      return is_among(lexeme.text, "axiom|premise|initiator|ω");
    };
    if (std::ranges::none_of(lexemes_, is_axiom)) return;
    std::string found;
    const auto add = [&](std::string_view sign, std::size_t offset) {
      if (found.find(sign) != std::string::npos) return;
      found += sign;
      constants.push_back({Kind::word, sign, offset});
    };
    bool in_image = false;
    for (std::size_t at = 0; at < lexemes_.size(); ++at) {
      const Lexeme& word = lexemes_[at];
      const bool was_in_image = in_image;
      in_image =
          is(at, Kind::arrow) || is(at, Kind::equals) || is_axiom(word) || (in_image && !word.separates());
      if (!was_in_image || !is(at, Kind::word) || std::ranges::any_of(word.text, is_digit)) continue;
      for (const std::string_view sign : {"+", "-"}) {
        if (word.text.find(sign) != std::string_view::npos) add(sign, word.offset);
      }
      if (is(at + 1, Kind::open) && lexemes_[at + 1].text == "[" && word.touches(lexemes_[at + 1]) &&
          !is_head(at)) {
        add("[", word.offset);
        add("]", word.offset);
      }
    }
  }

 private:
  [[nodiscard]] bool is(std::size_t at, Kind kind) const {
    return at < lexemes_.size() && lexemes_[at].kind == kind;
  }

  /// Whether a rule, or another clause, begins here.
  [[nodiscard]] bool is_head(std::size_t at) const {
    if (is(at + 1, Kind::open) && is(at + 3, Kind::close)) return is(at + 4, Kind::equals);
    return at + 1 < lexemes_.size() && lexemes_[at + 1].may_be_arrow();
  }

  [[nodiscard]] bool may_open_phrase(std::size_t at) const {
    const std::string_view text = lexemes_[at].text;
    if (is(at, Kind::comma)) return mathematica_;
    if (is(at, Kind::newline) || is_digit(text[0]) || (at > 0 && is(at - 1, Kind::arrow))) return false;
    if (text.size() > 2 && heads_.contains(text)) return false;
    return is(at, Kind::open) || phrase_book().openers.contains(lowercase(text)) ||
           (at + 1 < lexemes_.size() && is_among(lexemes_[at + 1].text, "=|.|^"));
  }

  [[nodiscard]] std::size_t line_end(std::size_t at) const {
    while (at < lexemes_.size() && !is(at, Kind::newline) && !is(at, Kind::semicolon) &&
           !is(at, Kind::arrow) && !is_head(at))
      ++at;
    return at;
  }

  /// A limit such as g(f^ω(0)) has just matched from `from`. Notes tell of the names in it that are not used.
  void note_other_morphisms(std::size_t from, const PlainText& source) const {
    if (from >= 2 && lexemes_[from - 1].text == "(" && is(from - 2, Kind::word) &&
        lexemes_[from - 2].touches(lexemes_[from - 1]))
      source.note(fmt::format("the outer morphism {} is not applied; give its rules as the coding",
                              quote(lexemes_[from - 2].text)));
    const std::string_view name = lexemes_[is(from + 1, Kind::equals) ? from + 2 : from].text;
    for (std::size_t at = 0; at < lexemes_.size(); ++at) {
      if (!is(at, Kind::word) || !is(at + 1, Kind::open) || !is_head(at) || (at >= from && at < at_))
        continue;
      if (lexemes_[at].text != name)
        source.note(fmt::format("{} has no rules here, so those of {} are iterated", quote(name),
                                quote(lexemes_[at].text)));
      return;
    }
  }

  /// Drops what ties the start that has just matched to its sentence: a word, or brackets around it.
  void drop_link(Lexemes& kept) {
    if (kept.empty() || (kept.size() > 1 && kept.end()[-2].may_be_arrow())) return;
    const bool enclosed = kept.back().text == "(" && at_ < lexemes_.size() && lexemes_[at_].text == ")";
    if (enclosed) ++at_;
    if (enclosed || is_among(kept.back().text, "that|which|when|with|where")) kept.pop_back();
  }

  /// The 0 of "0-limiting word" or "limiting 0-word". In the OEIS it is the word's first letter, or, beside a
  /// start, the residue of the iterations that tend to the word.
  [[nodiscard]] std::string_view limiting_letter(std::size_t at) const {
    const std::string_view text = lexemes_[at].text;
    const std::size_t dash = text.rfind('-');
    const bool follows = at > 0 && is_among(lexemes_[at - 1].text, "limiting");
    if (dash == std::string_view::npos || !is_among(text.substr(dash), follows ? "-word" : "-limiting"))
      return {};
    return text.substr(0, dash);
  }

  bool match(const std::vector<std::string_view>& items, std::size_t from) {
    at_ = from;
    start_.clear();
    count_ = {};
    is_unread_ = items.back() == "!";
    for (std::string_view item : std::span(items).first(items.size() - (is_unread_ ? 1 : 0))) {
      const bool optional = item.ends_with('?');
      if (optional) item.remove_suffix(1);
      const std::size_t before = at_;
      // Prose may wrap, but a setting ends with its line.
      if (at_ > from && is(at_, Kind::newline) && !lexemes_[at_ - 1].may_be_arrow()) ++at_;
      if (item == "~") {
        for (const std::size_t end = line_end(at_); at_ < end; ++at_)
          is_unread_ = is_unread_ || is_english(lexemes_[at_].text);
      } else if (at_ == lexemes_.size() || !match_item(item)) {
        if (!optional) return false;
        at_ = before;
      }
    }
    return true;
  }

  bool match_item(std::string_view item) {
    if (item == "@") return match_start();
    if (item == "$" && is(at_, Kind::open)) return match_group();
    const std::size_t at = at_++;
    if (item == "_" || item == "$") return is(at, Kind::word);
    if (item == "→") return is(at, Kind::arrow);
    if (item == "N") {
      count_ = lexemes_[at].text;
      return is_natural(count_);
    }
    if (item != "%") return is_among(lexemes_[at].text, item);
    if (is(at_, Kind::stray) && lexemes_[at_].text == "." && is(at_ + 1, Kind::word)) at_ += 2;
    return is_natural(lexemes_[at_ - 1].text) && !is(at_, Kind::arrow);
  }

  /// Matches brackets around no rule, within a distance that keeps the whole reading linear.
  bool match_group() {
    const auto near = std::span(lexemes_).subspan(at_, std::min<std::size_t>(lexemes_.size() - at_, 1000));
    const std::size_t close = closing_bracket(near, 0);
    at_ += close + 1;
    return close < near.size() && std::ranges::none_of(near.first(close), &Lexeme::may_be_arrow);
  }

  /// A word is taken for English if it is two or more small letters, not all of which have a rule.
  [[nodiscard]] bool is_english(std::string_view word) const {
    return word.size() > 1 && !heads_.contains(word) &&
           std::ranges::all_of(word, [](char c) { return c >= 'a' && c <= 'z'; }) &&
           std::ranges::any_of(word, [&](const char& c) {
             return !heads_.contains({&c, 1});
           });
  }

  bool match_start() {
    const std::size_t from = at_;
    const auto is_letters = [&](std::size_t at) {
      const bool announced = at == from && (lexemes_[at - 1].may_be_arrow() || !arrows_);
      // A label may end in the start, as in "starting with 1: 0->01".
      if (at == from && is(at + 1, Kind::colon) && heads_.contains(lexemes_[at].text)) return true;
      return is(at, Kind::word) && !is_head(at) && (announced || !is_english(lexemes_[at].text));
    };
    if (is(at_, Kind::open)) {
      if (!match_group() || at_ == from + 2) return false;
    } else if (is_letters(at_)) {
      while (is_letters(at_) || is(at_, Kind::power) || (is(at_, Kind::comma) && is_letters(at_ + 1))) {
        if (mathematica_ && is(at_, Kind::comma)) break;
        ++at_;
      }
    }
    start_.assign(lexemes_.begin() + static_cast<std::ptrdiff_t>(from),
                  lexemes_.begin() + static_cast<std::ptrdiff_t>(at_));
    return !start_.empty();
  }

  std::span<const Lexeme> lexemes_;
  bool arrows_;
  bool mathematica_ = false;
  std::set<std::string_view> heads_;
  std::size_t at_ = 0;  ///< The end of what has matched.
  Lexemes start_;
  std::string_view count_;
  bool is_unread_ = false;  ///< What has matched could carry meaning, and is not read.
};

}  // namespace

bool announces_start(std::string_view word) { return is_among(word, start_words); }

Clauses take_clauses(Lexemes& lexemes, const PlainText& source) {
  Clauses clauses;
  lexemes = ClauseReader(lexemes).without_constants(clauses.constants);
  ClauseReader(lexemes).add_turtle_signs(clauses.constants);
  read_signs_as_letters(lexemes, clauses.constants);
  lexemes = ClauseReader(lexemes).without_phrases(clauses, source);
  return clauses;
}

}  // namespace morphic::notation

#include "readers/rule_parser.hpp"

#include <algorithm>
#include <set>

#include "core/format.hpp"
#include "core/strings.hpp"
#include "morphic/core/error.hpp"
#include "readers/letter_names.hpp"
#include "readers/rule_syntax.hpp"

namespace morphic {
namespace {

using Spelled = std::vector<std::string_view>;
using Tokens = std::vector<RuleToken>;

/// Calls `visit` for each run of letters, inside groups too.
template <class Visit>
void for_each_run(const Tokens& tokens, const Visit& visit) {
  for (const RuleToken& token : tokens) token.group.empty() ? visit(token) : for_each_run(token.group, visit);
}

bool is_negative(std::string_view text) { return is_integer(text) && text[0] == '-'; }

bool names_empty_word(std::string_view text) {
  return is_among(text,
                  "ε|ϵ|𝜀|𝜖|λ|Λ|∅|Ø|⌀|eps|epsilon|varepsilon|lambda|empty|emptyset|emptyword|empty_word|null|"
                  "nil|none|nothing|void|blank|erase|erased|delete|deleted");
}

/// Reads a morphism, or a coding of the letters `source`.
class RuleReader {
 public:
  RuleReader(std::string_view text, const Alphabet* source, const Warn& note)
      : text_(text, note), typed_(cut_rules(text_)), source_(source) {
    if (typed_.rules[0].head.text.empty()) name_listed_images();
    std::set<std::string> heads;
    for (const TypedRule& rule : typed_.rules) {
      if (!heads.insert(rule.head.text).second)
        fail(rule.head, fmt::format("the letter {} has two rules; keep one of them", quote(rule.head.text)));
      const bool is_long = symbols_of(rule.head.text).size() > 1;
      long_heads_ = long_heads_ || is_long;
      bare_long_heads_ = bare_long_heads_ || (is_long && !rule.head.bracketed);
      brackets_mark_letters_ = brackets_mark_letters_ || rule.head.bracketed;
      for_each_run(rule.image, [this](const RuleToken& token) { survey(token); });
    }
    heads_ = Alphabet({heads.begin(), heads.end()});
  }

  StatedMorphism endomorphism() {
    refuse_blocks();
    const std::vector<Spelled> images = spell_images();
    StatedMorphism result{assemble(images, heads_), {}, typed_.iterations};
    for (const Tokens& tokens : typed_.starts) {
      const Word start = ranks(spell(tokens), heads_);
      if (start.empty()) fail(tokens[0], "the start is empty; write it like start=0");
      if (!result.start.empty() && start != result.start)
        fail(tokens[0], "this start differs from the one stated before; keep one of them");
      result.start = start;
    }
    return result;
  }

  Morphism coding() {
    if (!typed_.starts.empty())
      fail(typed_.starts[0][0], "a coding has no start; state it with the rules, or with --start");
    for (const TypedRule& rule : typed_.rules) {
      if (!source_->find(rule.head.text)) {
        fail(rule.head, fmt::format("the coding has a rule for {}, which is not a letter of the morphism",
                                    quote(rule.head.text)));
      }
    }
    for (std::size_t letter = 0; letter < source_->size(); ++letter) {
      const std::string& name = source_->name(static_cast<Letter>(letter));
      if (!heads_.find(name)) {
        throw InputError(fmt::format(
            "the coding has no rule for the letter {0}; add {1}->{1} to keep it or {1}-> to erase it",
            quote(name), name));
      }
    }
    const std::vector<Spelled> images = spell_images();
    std::set<std::string_view> used;
    for (const Spelled& image : images) used.insert(image.begin(), image.end());
    return assemble(images, Alphabet(std::vector<std::string>(used.begin(), used.end())));
  }

 private:
  [[noreturn]] void fail(const RuleToken& token, const std::string& message) const {
    text_.fail(token.offset, message);
  }

  [[noreturn]] void fail_no_rule(const RuleToken& token, std::string_view letter) const {
    const bool in_block = std::ranges::any_of(typed_.rules, [&](const TypedRule& rule) {
      return rule.head.text.size() > 1 && rule.head.text.starts_with('0') &&
             rule.head.text.find(letter) != std::string::npos;
    });
    if (in_block)
      fail(token, fmt::format("the letter {} has no rule, and {}", quote(letter), notation::no_blocks));
    fail(token, fmt::format("the letter {0} has no rule; add one, such as {1}->{1}{2}", quote(letter),
                            letter.size() > 20 ? "a" : letter,
                            symbols_of(letter).size() > 1
                                ? ", or separate its characters if they are several letters"
                                : ""));
  }

  [[noreturn]] void fail_ambiguous(const RuleToken& token) const {
    fail(token,
         fmt::format(
             "{} is ambiguous, since a letter may have several characters here; list the letters in braces, "
             "as in {{1,0}} for two letters or {{10}} for one",
             quote(token.text)));
  }

  void survey(const RuleToken& token) {
    uses_brackets_ = uses_brackets_ || token.bracketed;
    uses_lists_ = uses_lists_ || token.listed;
    uses_negatives_ = uses_negatives_ || is_negative(token.text);
    brackets_mark_letters_ =
        brackets_mark_letters_ || (token.inner_bracket && token.text.size() > 1 && is_integer(token.text));
    if (names_empty_word(token.text)) return;
    for (const std::string_view symbol : symbols_of(token.text))
      uses_greek_ = uses_greek_ || (symbol >= "Α" && symbol <= "ω");
  }

  /// The images of a list belong to the letters that a coding is for, or else to 0, 1, ..., to 1, 2, ... or
  /// to a, b, ..., whichever the images show.
  void name_listed_images() {
    std::vector<TypedRule>& rules = typed_.rules;
    if (source_ != nullptr && source_->size() != rules.size())
      fail(rules[0].head,
           fmt::format("the list has {} images for {} letters", rules.size(), source_->size()));
    std::set<std::string_view> used;
    for (const TypedRule& rule : rules) {
      for_each_run(rule.image, [&](const RuleToken& token) {
        for (const auto name : token.bracketed || token.listed ? Spelled{token.text} : symbols_of(token.text))
          used.insert(name);
      });
    }
    const bool from_one = !used.contains("0") && used.contains(std::to_string(rules.size()));
    const bool digits = from_one || used.contains("0");
    if (source_ == nullptr && !digits && (rules.size() > 26 || !(used.contains("a") || used.contains("A"))))
      fail(rules[0].head,
           "the list does not show which letters these are the images of; write rules like 0->01, 1->10");
    for (std::size_t i = 0; i < rules.size(); ++i) {
      rules[i].head.text = source_ != nullptr ? source_->name(static_cast<Letter>(i))
                           : digits           ? std::to_string(i + (from_one ? 1 : 0))
                                    : std::string(1, static_cast<char>((used.contains("a") ? 'a' : 'A') + i));
    }
  }

  /// With nothing to show that letters may be long, `00->1000` may replace a block, as it does in the OEIS.
  void refuse_blocks() const {
    if (uses_lists_ || uses_brackets_) return;
    for (const TypedRule& rule : typed_.rules) {
      const std::string& head = rule.head.text;
      if (head.size() < 2 || rule.head.bracketed ||
          !(is_natural(head) || std::ranges::all_of(head, is_alpha)))
        continue;
      fail(rule.head,
           fmt::format("{} is ambiguous. If it is several letters: {}. If it is one letter, separate "
                       "the letters of the images, as in 10->10,11; 11->10",
                       quote(head), notation::no_blocks));
    }
  }

  /// Whether the tokens are a name of the empty word, such as `null` or `the empty word`, and not letters.
  [[nodiscard]] bool means_empty(std::span<const RuleToken> tokens) const {
    if (tokens.size() > 1 && tokens[0].text == "the") tokens = tokens.subspan(1);
    if (tokens.size() == 2 && is_among(tokens[1].text, "word|string|set")) tokens = tokens.first(1);
    if (tokens.size() != 1 || tokens[0].power || !names_empty_word(tokens[0].text)) return false;
    const std::string& name = tokens[0].text;
    const bool greek_letter = source_ != nullptr && uses_greek_ && (name == "λ" || name == "Λ");
    return !greek_letter && !heads_.read(name);
  }

  /// Brackets around a part of an image mark a long letter, as in Walnut. Around anything else they are more
  /// likely the branches of an L-system.
  void refuse_brackets_as_letters(const RuleToken& token) const {
    const bool is_long = symbols_of(token.text).size() > 1;
    const bool is_name = source_ != nullptr ? token.text.find_first_of("+-") == std::string::npos
                                            : heads_.find(token.text).has_value();
    if (!token.inner_bracket || brackets_mark_letters_ || (is_long && is_name) || (long_heads_ && is_name))
      return;
    const char open = text_.text()[*token.inner_bracket];
    text_.fail(*token.inner_bracket,
               open == '{'
                   ? "these braces enclose only a part of the image; remove them"
                   : fmt::format("the bracket '{0}' has no rule; add {0}->{0}, {1}->{1} if brackets are "
                                 "letters, or else remove them",
                                 open, open == '[' ? ']' : ')'));
  }

  /// Names a stray word behind an image, before it makes the image look like a list. A coding may have any
  /// letters, so there the word is kept, with a note unless the image is a plain list of such words.
  void check_for_prose(const Tokens& tokens) const {
    for (std::size_t i = 1; i < tokens.size(); ++i) {
      const RuleToken& word = tokens[i];
      const bool is_aside =
          source_ != nullptr && word.inner_bracket && text_.text()[*word.inner_bracket] == '(';
      if ((!is_aside && (!word.listed || word.bracketed)) || word.text.size() < 2 ||
          !std::ranges::all_of(word.text, is_alpha) || means_empty({&word, 1}))
        continue;
      if (source_ != nullptr) {
        if (tokens[0].text.size() == 1 || !word.by_comma)
          text_.note(quote(word.text) + " is read as one letter of an image; remove it if it is a remark");
      } else if (!long_heads_ && !heads_.read(word.text)) {
        fail(word, quote(word.text) +
                       " is not part of a rule, since not all its letters have one; remove it, or write a "
                       "start like start=1");
      }
    }
  }

  /// Reads a token whose letters all have rules.
  [[nodiscard]] Spelled read_known(const RuleToken& token) const {
    if (heads_.find(token.text) && (token.bracketed || uses_lists_ || !long_heads_)) return {token.text};
    // Spaces may also group short letters, as in `ab ba`. `0 10` is more likely a list.
    const bool grouped =
        !token.by_comma && !long_heads_ && (text_.is_latex() || token.power || !is_plain_integer(token.text));
    const bool tex_group = text_.is_latex() && !long_heads_ && !token.listed;
    if ((token.bracketed && !tex_group) || (token.listed && !grouped) || (uses_lists_ && long_heads_))
      fail_no_rule(token, token.text);
    const bool walnut_digits = uses_brackets_ && !bare_long_heads_ && is_natural(token.text);
    if (long_heads_ && !walnut_digits) return only_factorization(token);
    Spelled letters = heads_.find("_") ? characters_of(token.text) : symbols_of(token.text);
    for (std::size_t i = 0; i < letters.size(); ++i) {
      if (heads_.find(letters[i])) continue;
      const bool negative = letters[i] == "-" && i + 1 < letters.size() && is_digit(letters[i + 1][0]);
      fail_no_rule(
          token, token.listed ? token.text : std::string(letters[i]).append(negative ? letters[i + 1] : ""));
    }
    return letters;
  }

  /// The one way to write the token as a product of heads.
  [[nodiscard]] Spelled only_factorization(const RuleToken& token) const {
    const std::string_view text = token.text;
    std::vector<int> ways(text.size() + 1);  // of each suffix, counted up to 2
    std::vector<Letter> first(text.size());
    ways.back() = 1;
    for (std::size_t at = text.size(); at-- > 0;) {
      for (std::size_t letter = 0; letter < heads_.size(); ++letter) {
        const std::string& name = heads_.name(static_cast<Letter>(letter));
        if (!text.substr(at).starts_with(name) || ways[at + name.size()] == 0) continue;
        ways[at] = std::min(2, ways[at] + ways[at + name.size()]);
        first[at] = static_cast<Letter>(letter);
      }
    }
    if (ways[0] == 0) fail_no_rule(token, text);
    if (ways[0] > 1) fail_ambiguous(token);
    Spelled letters;
    for (std::size_t at = 0; at < text.size(); at += letters.back().size())
      letters.emplace_back(heads_.name(first[at]));
    return letters;
  }

  /// Reads a token of a coding's image, whose letters are not known beforehand.
  [[nodiscard]] Spelled read_free(const RuleToken& token) const {
    if (token.text == "+1") return {"1"};
    if (token.listed && !token.by_comma && token.power && symbols_of(token.text).size() > 1)
      fail_ambiguous(token);
    if (token.bracketed || token.listed || (is_negative(token.text) && token.text.size() == 2))
      return {token.text};
    const bool may_be_one_number = is_integer(token.text) && token.text.size() > 1 && token.text[0] != '0';
    const bool signs_and_digits =
        token.text.find_first_of("+-") != std::string::npos && std::ranges::any_of(token.text, is_digit);
    if (signs_and_digits ||
        (may_be_one_number && (uses_lists_ || uses_negatives_ || (long_heads_ && !uses_brackets_))))
      fail_ambiguous(token);
    return symbols_of(token.text);
  }

  /// Raises the letters from `from` on to a power. `is_set_off` says that a space and more letters follow it.
  void repeat(Spelled& letters, std::size_t from, const notation::Lexeme& power, bool is_set_off) {
    const std::string_view digits = split(power.text, "^{}()").front();
    const bool may_end_in_letters = source_ != nullptr
                                        ? is_digit(letters.back()[0])
                                        : heads_.find(digits.substr(digits.size() - 1)).has_value();
    if (digits.size() > 1 && is_digit(power.text[1]) && may_end_in_letters && !is_set_off) {
      text_.fail(power.offset,
                 fmt::format("{} is ambiguous; put the exponent in braces, as in ^{{{}}}{} or ^{{{}}}",
                             quote(power.text), digits[0], digits.substr(1, 9), digits.substr(0, 10)));
    }
    const std::size_t size = letters.size() - from;
    const std::size_t exponent = digits.size() > 9 ? 2 * max_power_letters : std::stoul(std::string(digits));
    if (exponent == 0) return letters.resize(from);
    added_ += size * (exponent - 1);
    if (added_ > max_power_letters) {
      throw LimitError(text_.place(
          power.offset,
          fmt::format("powers may add at most {} letters to the images", format_count(max_power_letters))));
    }
    letters.resize(from + size * exponent);
    for (std::size_t at = from + size; at < letters.size(); ++at) letters[at] = letters[at - size];
  }

  Spelled spell(const Tokens& tokens) {
    Spelled letters;
    if (means_empty(tokens)) return letters;
    check_for_prose(tokens);
    for (const RuleToken& token : tokens) {
      if (is_among(token.text, "ε|ϵ|eps|epsilon") && means_empty({&token, 1})) continue;
      refuse_brackets_as_letters(token);
      const Spelled part = !token.group.empty() ? spell(token.group)
                           : source_ != nullptr ? read_free(token)
                                                : read_known(token);
      letters.insert(letters.end(), part.begin(), part.end());
      if (!token.power || part.empty()) continue;
      const bool is_set_off = &token != &tokens.back() &&
                              (&token + 1)->offset > token.power->offset + token.power->text.size() &&
                              !(&token + 1)->inner_bracket && (&token + 1)->group.empty();
      repeat(letters, letters.size() - (token.group.empty() ? 1 : part.size()), *token.power, is_set_off);
    }
    return letters;
  }

  std::vector<Spelled> spell_images() {
    std::vector<Spelled> images;
    images.reserve(typed_.rules.size());
    for (const TypedRule& rule : typed_.rules) images.push_back(spell(rule.image));
    return images;
  }

  static Word ranks(const Spelled& names, const Alphabet& alphabet) {
    Word word;
    for (const std::string_view name : names) word.push_back(alphabet.find(name).value_or(0));
    return word;
  }

  [[nodiscard]] Morphism assemble(const std::vector<Spelled>& spelled, const Alphabet& target) const {
    std::vector<Word> images(heads_.size());
    Word order;
    for (std::size_t rule = 0; rule < spelled.size(); ++rule) {
      order.push_back(heads_.find(typed_.rules[rule].head.text).value_or(0));
      images[order.back()] = ranks(spelled[rule], target);
    }
    return {heads_, target, std::move(images), std::move(order)};
  }

  notation::PlainText text_;
  TypedRules typed_;
  const Alphabet* source_;
  Alphabet heads_;
  std::size_t added_ = 0;  ///< Powers have added this many letters.
  bool long_heads_ = false;
  bool bare_long_heads_ = false;  ///< Without them, digits in a run are single letters, as in Walnut.
  bool brackets_mark_letters_ = false;
  bool uses_brackets_ = false;
  bool uses_lists_ = false;
  bool uses_negatives_ = false;
  bool uses_greek_ = false;
};

/// The notes are handed on only once the text has been read, since they would obscure an error.
template <class Result>
Result read_with_notes(std::string_view text, const Alphabet* source, const NoteHandler& note,
                       Result (RuleReader::*read)()) {
  std::vector<std::string> notes;
  RuleReader reader(text, source, [&](const std::string& each) { notes.push_back(each); });
  Result result = (reader.*read)();
  for (const std::string& each : notes) {
    if (note) note(source == nullptr ? each : "in the coding, " + each);
  }
  return result;
}

}  // namespace

StatedMorphism parse_rules(std::string_view rules, const NoteHandler& note) {
  return read_with_notes(rules, nullptr, note, &RuleReader::endomorphism);
}

Morphism parse_morphism(std::string_view rules, const NoteHandler& note) {
  return parse_rules(rules, note).morphism;
}

Morphism parse_coding(std::string_view rules, const Alphabet& source, const NoteHandler& note) {
  return read_with_notes(rules, &source, note, &RuleReader::coding);
}

Morphism parse_morphism(std::string_view rules) { return parse_morphism(rules, {}); }
Morphism parse_coding(std::string_view rules, const Alphabet& source) {
  return parse_coding(rules, source, {});
}

}  // namespace morphic

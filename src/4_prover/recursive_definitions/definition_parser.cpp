#include "recursive_definitions/definition_parser.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "core/format.hpp"
#include "core/text_input.hpp"
#include "recursive_definitions/expression_parser.hpp"
#include "recursive_definitions/first_indices.hpp"
#include "recursive_definitions/remarks.hpp"

namespace morphic {

namespace expression {
namespace {

class DefinitionParser {
 public:
  explicit DefinitionParser(const Source& source) : tokens_(source), parser_(tokens_, sequences_) {}

  RecursiveDefinition parse(const std::map<std::string, MorphicWord>& words, const Budget& budget) {
    try {
      tokens_.replace_synonyms();
      find_names();
      add_words(words);
      while (!tokens_.at_end()) step();
    } catch (const LimitError& error) {
      throw LimitError(tokens_.describe(tokens_.at, error.what()));
    }
    if (awaits_value_ || sequences_.empty() || sequences_[0].word)
      tokens_.fail("the rule is missing; write a recurrence like g(0)=0; g(n)=n-g(g(n-1))");
    for (const Sequence& sequence : sequences_) {
      if (sequence.word && (!sequence.clauses.empty() || !sequence.initial.empty()))
        tokens_.fail(fmt::format("{} is a given word, so no equation may define it", sequence.name));
      if (sequence.clauses.empty() && !sequence.word)
        tokens_.fail(fmt::format(
            "the rule is missing for {}; write a recurrence like g(0)=0; g(n)=n-g(g(n-1))", sequence.name));
    }
    set_first_indices(sequences_, parser_.usual_first.value_or(0));
    if ((said_thereafter_ || fails_within_base_cases(sequences_, budget)) &&
        make_base_cases_initial(sequences_, budget))
      set_first_indices(sequences_, parser_.usual_first.value_or(0));
    if (const auto counted = parser_.counts_from_one; counted && sequences_[counted->first].first != 1)
      tokens_.fail_at(
          counted->second,
          "the sequence does not start at 1, so write out the sum, as in: n+1 divides a(0) + ... + a(n)");
    return std::move(sequences_);
  }

 private:
  /// A sequence is whatever stands, with an index, to the left of an equals sign.
  void find_names() {
    constexpr std::size_t most_sequences = 8;
    for (std::size_t ahead = 0; !tokens_.at_end(ahead); ++ahead) {
      const Tokens::Token& token = tokens_.peek(ahead);
      if (!tokens_.at_word(ahead) || !tokens_.is("( [ _", ahead + 1) || tokens_.is("]", ahead + 2) ||
          tokens_.is("floor ceiling ceil min max abs mod if mex sum and or for not when that with then",
                     ahead) ||
          std::ranges::count(sequences_, token.text, &Sequence::name) > 0 ||
          !tokens_.is("=", tokens_.past_brackets(ahead + (tokens_.is("_", ahead + 1) ? 2 : 1))))
        continue;
      if (sequences_.size() == most_sequences)
        throw LimitError(fmt::format("a definition may have at most {} sequences", most_sequences));
      sequences_.push_back({token.text});
    }
  }

  /// The words come after the sequences that are to be defined, even if one stands left of an equals sign.
  void add_words(const std::map<std::string, MorphicWord>& words) {
    std::erase_if(sequences_, [&](const Sequence& sequence) { return words.contains(sequence.name); });
    for (const auto& [name, word] : words)
      sequences_.push_back({.name = name, .is_auxiliary = true, .word = word});
  }

  void step() {
    if (tokens_.take("; .")) {
      range_.reset();
      if (!awaits_value_) case_ = {};
    } else if (tokens_.take("thereafter")) {
      said_thereafter_ = true;
    } else if (tokens_.take(", : and or but with where then let")) {
      return;
    } else if (tokens_.take("otherwise else")) {
      if (chain_.empty() && has_first_terms()) return;
      if (chain_.empty())
        tokens_.fail_at(tokens_.at - 1,
                        "no case comes before this one; write: a(n) = 1 if n = 5, otherwise n");
      case_ = {.yields = true};
      range_ = chain_range_;
      awaits_value_ = true;
    } else if (tokens_.take_phrase("for all/every/each/any?")) {
      parser_.own_name.clear();
      range_ = parser_.condition();
      awaits_value_ = true;
    } else if (!parser_.at_if_function() && tokens_.take("if when whenever")) {
      if (awaits_value_ && case_.condition)
        tokens_.fail_at(tokens_.at - 1, "join two conditions by `and`, or put `else` between them");
      case_ = {parser_.condition(), awaits_value_ && case_.yields};
      awaits_value_ = true;
    } else if (parser_.at_equation()) {
      equation();
    } else if (parser_.head && (awaits_value_ || last_was_case_)) {
      if (!range_) range_ = chain_range_;
      clause(true);
    } else {
      tokens_.refuse("an equation", nearest_equation());
    }
  }

  /// After a later term alone, as in `a(5) = 1, otherwise a(n) = n`, the sequence does not start there.
  [[nodiscard]] bool has_first_terms() const {
    return std::ranges::any_of(sequences_, [](const Sequence& sequence) {
      return sequence.initial.contains(0) || sequence.initial.contains(1);
    });
  }

  /// Gives advice on a statement that is no equation, by its shape.
  [[nodiscard]] std::string nearest_equation() const {
    const Tokens::Token& first = tokens_.peek();
    const bool is_letter = tokens_.at_word() && first.text.size() == 1;
    if (tokens_.at_word() && (is_letter || parser_.past_term(0)) && tokens_.is("( [ _", 1))
      return fmt::format("Put one term alone on the left of '=', as in: {0}(n) = {0}(n-1) + 2", first.text);
    if (is_letter && tokens_.is("=", 1) && first.text != parser_.own_name)
      return fmt::format("Write the value of {0} in its place, or make it a sequence: {0}(n) = ...",
                         first.text);
    if (tokens_.at_number() && tokens_.is(",", 1))
      return fmt::format(
          "Give each initial term its index, as in: a(0) = {}, a(1) = ...; a list of terms alone is for "
          "--data",
          first.text);
    if ((is_letter || tokens_.at_number() || tokens_.is("even odd")) && parser_.has_relation(0) &&
        !tokens_.is("a"))
      return "Start a condition with `for` or `if`, as in: for n > 1, a(n) = a(n-1) + 2";
    std::size_t end = 0;
    while (!tokens_.at_end(end) && !tokens_.is(": ; {", end)) ++end;
    if (tokens_.is(":", end))
      return "A title must come first and state no condition; write a condition as in: for n > 1, a(n) = "
             "a(n-1) + 2";
    if (parser_.head) return "Leave out a remark, or put it first as a title, with a colon after it";
    return "End a title with a colon, and then give equations, as in: Title: a(0) = 0; a(n) = n - a(a(n-1))";
  }

  /// Reads `g(n) = ...`, `g(3n) = g(3n+1) = ...`, `g(0) = 1` or `g(0) = g(1) = 1`.
  void equation() {
    if (!range_ && !awaits_value_) parser_.own_name.clear();
    const std::size_t place = tokens_.at;
    std::vector<ExpressionParser::Head> heads;
    while (parser_.at_equation()) {
      const ExpressionParser::Head head = parser_.term();
      if (head.index.terms.empty() || heads.empty() || head != heads[0]) heads.push_back(head);
      tokens_.expect("=");
      if (tokens_.take_phrase("... =?")) fill_in_dots(heads);
    }
    if (std::ranges::all_of(heads, [](const auto& head) { return head.index.terms.empty(); }))
      return initial_terms(heads, place);
    for (const auto& [sequence, index] : heads) {
      if (index.terms.size() != 1 || index.terms[0].first < 1 ||
          index.terms[0].second != variable(own).terms[0].second)
        tokens_.fail_at(
            place,
            "the index on the left must be like n, n+1 or 2n+1; give each rule an equation of its own");
    }
    if (!awaits_value_ || !case_.yields) chain_.clear();
    parser_.head = heads[0];
    awaits_value_ = true;
    if (heads.size() > 1) return shared_clause(heads, place);
    if (!tokens_.is("if") || parser_.at_if_function()) clause(false);
  }

  /// Reads one value, with its conditions, for each of several left sides.
  void shared_clause(const std::vector<ExpressionParser::Head>& heads, std::size_t place) {
    // In a(n) = a(n-1) = 0, the second term may as well be the value of the first.
    if (std::ranges::any_of(heads, [](const auto& head) { return head.index.terms[0].first == 1; }))
      tokens_.fail_at(place, "give each rule an equation of its own");
    const std::size_t start = tokens_.at;
    const Case leading = case_;
    for (const ExpressionParser::Head& head : heads) {
      tokens_.at = start;
      case_ = leading;
      last_was_case_ = false;
      parser_.head = head;
      clause(false);
    }
    parser_.head.reset();
  }

  /// Adds the terms that the dots stand for in `a(1) = ... = a(4)`, without the last.
  void fill_in_dots(std::vector<ExpressionParser::Head>& heads) {
    const std::size_t place = tokens_.at;
    const auto require = [&](bool holds) {
      if (!holds)
        tokens_.fail_at(place - 1, "dots stand for consecutive initial terms, as in a(1) = ... = a(4) = 1");
    };
    require(parser_.at_equation());
    const ExpressionParser::Head last = parser_.term();
    tokens_.at = place;
    std::int64_t next = heads[0].index.constant;
    for (const auto& [sequence, index] : heads) require(sequence == last.sequence && index == Sum{next++});
    require(last.index.terms.empty() && next > 0 && last.index.constant >= next &&
            last.index.constant <= most_initial);
    for (; next < last.index.constant; ++next) heads.push_back({last.sequence, {next}});
  }

  void initial_terms(const std::vector<ExpressionParser::Head>& heads, std::size_t place) {
    if (awaits_value_) tokens_.fail_at(place, "expected a rule here, to which the words before it apply");
    if (tokens_.is("mex the least smallest"))
      tokens_.fail("an initial term must be an integer, as in a(0) = 1");
    const std::size_t start = tokens_.at;
    const Sum value = parser_.value();
    if (!value.terms.empty()) tokens_.fail_at(start, "an initial term must be an integer, as in a(0) = 1");
    for (const auto& [sequence, index] : heads) {
      if (index.constant < 0 || index.constant > most_initial ||
          !sequences_[sequence].initial.emplace(index.constant, value.constant).second)
        tokens_.fail_at(place, "an initial term must be given once, with an index from 0 to 100000");
    }
    last_was_case_ = false;
    require_end();
  }

  /// Reads a value, and the conditions that follow it.
  void clause(bool is_further_case) {
    const std::size_t place = tokens_.at;
    const auto [sequence, index] = parser_.head.value();
    if (!case_.used_by.insert(sequence).second) case_ = {};
    Clause made{index.terms[0].first,
                index.constant,
                both(both({}, range_.value_or(Condition{})), case_.condition.value_or(Condition{})),
                case_.yields,
                range_ && stated_range(*range_).first,
                parser_.value(),
                said_thereafter_};
    const bool has_leading_case = case_.condition.has_value();
    last_was_case_ = has_leading_case || made.yields;
    // Without a case, `otherwise` means outside the range.
    chain_range_ = last_was_case_ ? range_ : std::nullopt;
    for (bool has_if = false, has_for = false;;) {
      const std::size_t start = tokens_.at;
      const bool has_comma = tokens_.is(",");
      if (const auto condition = trailing("if when whenever", has_leading_case)) {
        if (std::exchange(has_if, true) && has_comma) require_one_owner(start);
        made.guard = both(made.guard, *condition);
        chain_range_ = range_;
      } else if (const auto range = trailing("for", range_.has_value())) {
        if (std::exchange(has_for, true) && has_comma) require_one_owner(start);
        // After a last case and a comma, it speaks of all the cases.
        for (std::size_t i = 0; has_comma && last_was_case_ && i < chain_.size(); ++i)
          restrict(sequences_[chain_[i].first].clauses[chain_[i].second], *range);
        restrict(made, *range);
      } else if (!last_was_case_ && (made.stride == 1 || is_further_case) &&
                 !sequences_[sequence].clauses.empty() && tokens_.take_phrase(",? otherwise")) {
        made.yields = true;
      } else {
        break;
      }
      last_was_case_ = true;
    }
    require_end();
    if (is_further_case && !last_was_case_)
      tokens_.fail_at(place, "say when this value applies, with `if` or `otherwise`");
    require_few_calls(made, place);
    chain_.emplace_back(sequence, sequences_[sequence].clauses.size());
    sequences_[sequence].clauses.push_back(std::move(made));
    awaits_value_ = false;
  }

  /// In `a(n) = 1 for n < 3, for n >= 3, a(n) = n` the second condition could belong to either rule.
  void require_one_owner(std::size_t comma) const {
    if (tokens_.is(",") && parser_.at_equation(1) &&
        tokens_.peek(1).text == sequences_[parser_.head->sequence].name &&
        (!tokens_.at_number(3) || !tokens_.is(") ]", 4)))
      tokens_.fail_at(comma, "put ';' before or after the next condition, to show which rule it belongs to");
  }

  static void restrict(Clause& clause, const Condition& range) {
    clause.guard = both(both({}, range), clause.guard);
    clause.has_range = clause.has_range || stated_range(range).first;
  }

  /// A condition after a comma may rather lead the next rule, as it does if this rule had a leading one too.
  std::optional<Condition> trailing(std::string_view words, bool had_leading) {
    const std::size_t start = tokens_.at;
    const bool has_comma = tokens_.take(",");
    const bool is_enclosed = tokens_.is("(") &&
                             (tokens_.is(words, 1) || (words == "for" && parser_.has_relation(1))) &&
                             tokens_.take("(");
    const bool is_range_with = words == "for" && tokens_.is("with where") &&
                               tokens_.peek(1).text == parser_.own_name && tokens_.is("< <= > >=", 2) &&
                               tokens_.take("with where");
    const bool is_bare = words == "for" && (is_enclosed || is_range_with ||
                                            (has_comma && !parser_.at_equation() &&
                                             !tokens_.is("and or with where") && parser_.has_relation(0)));
    if (!(has_comma && had_leading) && (tokens_.take(words) || is_bare)) {
      tokens_.take("all every each any");
      Condition condition = parser_.condition();
      if (is_enclosed) tokens_.expect(")");
      if (!has_comma || !(tokens_.is("then :") || parser_.at_equation())) return condition;
    }
    tokens_.at = start;
    return std::nullopt;
  }

  void require_end() const {
    const bool is_decimal = tokens_.is(".") && tokens_.at_number(1);
    if (is_decimal) tokens_.fail("write a fraction, such as 3/2");
    if (!tokens_.at_end() && !tokens_.is("; . , and or but with where then otherwise else thereafter"))
      tokens_.refuse("an operator, a condition or ';'",
                     parser_.at_equation()
                         ? "Put ';' between two equations"
                         : "Write a condition as in `if n is odd` or `for n > 2`, and leave out a remark");
  }

  void require_few_calls(const Clause& made, std::size_t place) {
    constexpr std::size_t most_calls = 40;
    std::vector<std::size_t> called;
    find_calls(made.value, called);
    find_calls(made.guard, called);
    if (called.size() <= most_calls) return;
    tokens_.at = place;
    throw LimitError(fmt::format("a rule may have at most {} calls", most_calls));
  }

  /// A case is what a leading `if` or `otherwise` says of the rules that follow, one for each sequence.
  struct Case {
    std::optional<Condition> condition{};
    bool yields = false;
    std::set<std::size_t> used_by{};
  };

  Tokens tokens_;
  RecursiveDefinition sequences_;
  ExpressionParser parser_;
  std::optional<Condition> range_;  ///< A leading `for` gave this range.
  Case case_;
  bool said_thereafter_ = false;
  bool awaits_value_ = false;
  bool last_was_case_ = false;
  /// The chain has the cases of the current equation, by sequence and clause.
  std::vector<std::pair<std::size_t, std::size_t>> chain_;
  std::optional<Condition> chain_range_;
};

}  // namespace
}  // namespace expression

RecursiveDefinition parse_recursive_definition(std::string_view text, const Budget& budget, const Warn& note,
                                               const std::map<std::string, MorphicWord>& words) {
  constexpr std::size_t most_bytes = 2'000'000;
  if (text.size() > most_bytes) throw LimitError("a definition may have at most 2 MB");
  const std::string straight = normalize_typography(std::string(text));
  return expression::DefinitionParser(expression::without_remarks({straight, ""}, note)).parse(words, budget);
}

}  // namespace morphic

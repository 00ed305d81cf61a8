// This part of ExpressionParser reads "the least integer such that", mex, and conditions on earlier terms.
#include <utility>

#include "core/format.hpp"
#include "recursive_definitions/expression_parser.hpp"

namespace morphic::expression {

std::optional<Sum> ExpressionParser::greedy() {
  const std::size_t place = tokens_->at;
  const bool is_mex = tokens_->take("mex");
  if (!is_mex && !tokens_->take_phrase("the? least/smallest")) return std::nullopt;
  const Level level(*this, false);
  is_seeking_ = allows_dummy_ = true;
  said_earlier_ = is_mex;
  Condition wanted = is_mex ? !in_set(variable(candidate)) : Condition{};
  const std::optional<std::int64_t> stated = is_mex ? 0 : adjectives(wanted);
  if (!is_mex && at_variable() && tokens_->peek().text != own_name) {
    candidate_name_ = tokens_->peek().text;
    ++tokens_->at;
  }
  const std::optional<Sum> from = stated ? Sum{*stated} : lower_bound();
  if (!from || from->uses(candidate) || from->uses(dummy))
    tokens_->fail_at(place, "say where the search starts: the least positive, or nonnegative, integer");
  if (stated == 1 && !usual_first) usual_first = 1;
  for (auto next = is_mex ? std::nullopt : qualifier(); next; next = qualifier())
    wanted = both(wanted, *next);
  if (wanted.uses(dummy))
    tokens_->fail_at(dummy_place_, "say over what this variable runs, as in: for all k < n");
  is_seeking_ = allows_dummy_ = false;
  candidate_name_.clear();
  return sum_of({Part::Kind::least, 0, {*from}, both({}, wanted)});
}

std::optional<std::int64_t> ExpressionParser::adjectives(Condition& wanted) {
  for (std::optional<std::int64_t> from;;) {
    if (tokens_->take("unused new missing")) {
      wanted = both(wanted, !in_sequence(variable(candidate), head->sequence));
    } else if (tokens_->is("even odd")) {
      wanted = both(wanted, predicate({variable(candidate)}));
    } else if (tokens_->take("positive")) {
      from = 1;
    } else if (tokens_->take("nonnegative") || tokens_->take_phrase("non - negative")) {
      from = 0;
    } else if (!tokens_->take("integer number natural value")) {
      return from;
    }
  }
}

std::optional<Sum> ExpressionParser::lower_bound() {
  const bool may_equal = tokens_->take(">=") || tokens_->take_phrase("greater/larger than or equal to");
  if (!may_equal && !tokens_->take(">") && !tokens_->take_phrase("greater/larger than")) return std::nullopt;
  return above(exact(), may_equal);
}

std::optional<Condition> ExpressionParser::qualifier() {
  const std::size_t start = tokens_->at;
  const Sum value = variable(candidate);
  if (tokens_->take_phrase(",? and? such/for/so that/which")) return condition();
  tokens_->take_phrase(",? and? that/which? is/has/does?");
  if (const auto bound = lower_bound()) return at_most(*bound, value);
  if (tokens_->is("not even odd divisible distinct different")) return predicate({value});
  tokens_->at = start;
  if (tokens_->is("with") && past_term(1) && tokens_->at_number(3) && tokens_->is(")", 4))
    return std::nullopt;
  if (tokens_->take("with") || takes_connective("and")) return condition();
  return std::nullopt;
}

// What is "in the sequence" is always an earlier term.
std::optional<Condition> ExpressionParser::occurrence(const Sum& element) {
  const std::size_t start = tokens_->at;
  said_earlier_ = false;
  const auto skip_adverbs = [&] {
    while (tokens_->take("yet already previously earlier before been") || tokens_->take_phrase("so far"))
      said_earlier_ = true;
  };
  skip_adverbs();
  const bool has_verb =
      tokens_->take("used seen present occur occurs occurred occurring appear appears appeared appearing");
  skip_adverbs();
  std::optional<Condition> found;
  if (!head && !has_verb && !tokens_->is("in among") &&
      !tokens_->take_phrase("a/an? earlier/previous? term/member"))
    return std::nullopt;
  if (!head)
    tokens_->fail(
        "put a condition on earlier terms after its rule, as in: a(n) = ... if n is in the sequence");
  if (tokens_->take_phrase("a? term/member? in/of the/this sequence") ||
      tokens_->take_phrase("a/an earlier/previous? term")) {
    found = in_sequence(element, head->sequence);
  } else if (tokens_->take("in among") || tokens_->take_phrase("of the form") ||
             tokens_->take_phrase("equal to") || tokens_->take_phrase("one of")) {
    found = in_set(element);
  } else if (has_verb) {
    if (element.uses(candidate) && element != variable(candidate))
      tokens_->fail_at(
          start,
          "say `in the sequence`, or `is new` if the earlier values of this same expression are meant");
    found = in_sequence(element, head->sequence);
  }
  skip_adverbs();
  return found;
}

Condition ExpressionParser::in_sequence(const Sum& element, std::size_t sequence) {
  return {Condition::Kind::member, {}, element, call(sequence, variable(dummy)), head->index};
}

Condition ExpressionParser::repeats_own_value(const Sum& element) {
  if (!is_seeking_ || (head->index - variable(own)).uses(own))
    tokens_->fail("say of what it must differ, as in: x != a(k) for all k < n");
  Condition member = in_sequence(element, head->sequence);
  const Sum term = std::exchange(member.generator, {element.constant});
  for (const auto& [factor, part] : element.terms) {
    if (part->kind != Part::Kind::variable)
      tokens_->fail("spell this out, as in: x - n != a(k) - k for all k < n");
    member.generator = member.generator +
                       factor * (part->id == candidate ? term : variable(dummy) - Sum{head->index.constant});
  }
  return member;
}

Condition ExpressionParser::in_set(const Sum& element) {
  if (!head) tokens_->fail("put a condition on earlier terms after its rule");
  const Level level(*this, false);
  Condition any{Condition::Kind::any};
  do {
    const bool is_enclosed = tokens_->take("{ (");
    const bool holds_sets = is_enclosed && tokens_->is("{");
    any.parts.push_back(holds_sets ? in_set(element) : in_list(element, is_enclosed));
    if (is_enclosed) close_bracket();
  } while (tokens_->take("union u"));
  return any;
}

// A list has values, names of sequences, and runs such as a(1), ..., a(n-1). The dummy's range may follow.
Condition ExpressionParser::in_list(const Sum& element, bool is_enclosed) {
  Condition any{Condition::Kind::any};
  std::vector<Sum> items;
  for (bool goes_on = true; goes_on;) {
    if (const auto sequence = sequence_at(0); sequence && !past_term(0)) {
      if (!said_earlier_ && *sequence != head->sequence)
        tokens_->fail(
            fmt::format("only some of its terms can be looked at: say `already in {0}` or `not yet in {0}`, "
                        "or give a range, as in {{{0}(k) : k <= n}}",
                        tokens_->peek().text));
      any.parts.push_back(in_sequence(element, *sequence));
      ++tokens_->at;
    } else if (tokens_->take_phrase("... ,?")) {
      const std::size_t place = tokens_->at;
      const Sum last = integer();
      const auto is_term = [&](const Sum& item, std::int64_t index) {
        return item.only() != nullptr && last.only() != nullptr && item.only()->kind == Part::Kind::call &&
               last.only()->kind == Part::Kind::call && item.only()->id == last.only()->id &&
               item.only()->arguments[0] == Sum{index};
      };
      const std::int64_t from =
          items.empty() || items[0].only() == nullptr || items[0].only()->arguments.empty()
              ? 0
              : items[0].only()->arguments[0].constant;
      std::int64_t next = from;
      if (items.empty() ||
          !std::ranges::all_of(items, [&](const Sum& item) { return is_term(item, next++); }))
        tokens_->fail_at(place, "dots stand for consecutive terms of one sequence, as in a(1), ..., a(n-1)");
      any.parts.push_back({Condition::Kind::member,
                           {},
                           element,
                           call(last.only()->id, variable(dummy)),
                           last.only()->arguments[0] + Sum{1},
                           from});
      items.clear();
    } else {
      const Ratio item = exact();
      if (item.bottom == 1) items.push_back(item.top);
      if (item.bottom != 1) any.parts.push_back(is_zero(item.bottom * element - item.top));
    }
    const bool continues = is_enclosed ? !tokens_->is("< <= =", 2)
                                       : (tokens_->is("...", 1) || sequence_at(1)) && !has_relation(1);
    goes_on = tokens_->is("...") || (continues && tokens_->take(is_enclosed ? ", or and" : ", or nor"));
  }
  for (const Sum& item : items) any.parts.push_back(is_zero(element - item));
  const std::size_t place = tokens_->at;
  if (!any.uses(dummy) || !(tokens_->take_phrase(",? for/with all/any/some?") || tokens_->take(", : | ;")))
    return any;
  return over_range(any, dummy_range(), false, place);
}

Condition ExpressionParser::quantified(const Condition& body) {
  const std::size_t place = tokens_->at;
  const bool is_denied = tokens_->take("no");
  // "Any", or no word at all, follows the body: "x != a(k) for any k" means all.
  const Condition* last = &body;
  while (last->kind == Condition::Kind::all || last->kind == Condition::Kind::any) last = &last->parts.back();
  const bool is_universal = !is_denied && (tokens_->is("all every each") ||
                                           (!tokens_->is("some") && last->kind == Condition::Kind::negation));
  tokens_->take("all every each some any");
  const Condition bound = over_range(body, dummy_range(), is_universal, place);
  return is_denied ? !bound : bound;
}

Condition ExpressionParser::dummy_range() {
  const std::size_t place = tokens_->at;
  const auto require = [&](bool holds) {
    if (!holds)
      tokens_->fail_at(
          place, "expected a range such as k < n, 1 <= k <= n-1 or k = 1..n-1, which starts at a constant");
  };
  Condition range{Condition::Kind::member};
  const auto start_at = [&](const Sum& first) {
    require(first.terms.empty() && first.constant >= 0);
    range.from = first.constant;
  };
  const Sum first = whole(exact());
  bool is_inclusive = false;
  if (first != variable(dummy)) {
    start_at(first + Sum{tokens_->is("<") ? 1 : 0});
    require(tokens_->take("< <=") && whole(exact()) == variable(dummy));
  } else if (tokens_->take("=")) {
    start_at(whole(exact()));
    is_inclusive = tokens_->take_phrase(",? ... ,?") || tokens_->take("to");
    require(is_inclusive);
  }
  if (!is_inclusive) {
    is_inclusive = tokens_->is("<=");
    require(tokens_->take("< <="));
  }
  range.below = above(exact(), !is_inclusive);
  require(!range.below.uses(dummy) && !range.below.uses(candidate));
  return range;
}

Condition ExpressionParser::over_range(const Condition& body, const Condition& range, bool is_universal,
                                       std::size_t place) {
  using Kind = Condition::Kind;
  dummy_name_.clear();
  if (!body.uses(dummy)) return body;
  if (body.kind == Kind::negation) return !over_range(body.parts[0], range, !is_universal, place);
  const auto is_open = [](const Condition& part) { return part.uses(dummy); };
  if (body.kind == (is_universal ? Kind::all : Kind::any) ||
      (!body.parts.empty() && std::ranges::count_if(body.parts, is_open) == 1)) {
    Condition result{body.kind};
    for (const Condition& part : body.parts)
      result.parts.push_back(over_range(part, range, is_universal, place));
    return result;
  }
  Condition member = range;
  member.sum = {body.sum.constant};
  for (const auto& term : body.sum.terms) {
    const Sum alone{0, {term}};
    (alone.uses(dummy) ? member.generator.terms : member.sum.terms)
        .emplace_back(alone.uses(dummy) ? -term.first : term.first, term.second);
  }
  if (body.kind != Kind::zero || is_universal || member.generator.uses(own) ||
      member.generator.uses(candidate))
    tokens_->fail_at(place,
                     "of earlier terms it can only be asked whether a value occurs among them, as in: x - n "
                     "!= a(k) - k for all k < n");
  return member;
}

// Reads a(1) + ... + a(n), Sum_{k=1..n} a(k), or "the sum of the first n terms", and returns the first index.
std::optional<std::int64_t> ExpressionParser::running_total() {
  if (tokens_->take_phrase("the? sum of the? first " + lowercase(own_name) + " terms")) {
    counts_from_one = {head->sequence, tokens_->at};
    return 1;
  }
  const std::size_t start = tokens_->at;
  const auto is_own = [&](const Sum& index) {
    if (!past_term(0)) return false;
    const Head found = term();
    return found.sequence == head->sequence && found.index == index;
  };
  if (tokens_->take_phrase("sum _ {/(")) {
    const Condition range = dummy_range();
    close_bracket();
    const bool is_total = range.from && range.below == head->index + Sum{1} && is_own(variable(dummy));
    dummy_name_.clear();
    if (is_total) return range.from;
  } else if (past_term(0) && tokens_->at_number(2)) {
    const std::int64_t from = bounded(static_cast<std::int64_t>(
        saturate(std::min(parse_integer(tokens_->peek(2).text), power_of_ten(10)))));
    for (std::int64_t index = from; is_own({index}) && tokens_->take("+"); ++index) {
      if (!tokens_->take_phrase("... +")) continue;
      if (is_own(variable(own))) return from;
      break;
    }
  }
  tokens_->at = start;
  return std::nullopt;
}

// Reads what follows a running total.
Sum ExpressionParser::divisor_of_total() {
  if (tokens_->take_phrase("is? divisible by") || tokens_->take_phrase("is a multiple of")) return integer();
  const bool is_enclosed = tokens_->take_phrase("= 0 ( mod");
  const bool is_quotient = !is_enclosed && tokens_->take("/");
  if (is_enclosed || is_quotient || tokens_->take("mod")) {
    Sum divisor = is_enclosed ? integer() : whole(factor());
    const char* const ending = is_quotient ? "is an integer" : "= 0";
    if (tokens_->take_phrase(is_enclosed ? ")" : ending)) return divisor;
  }
  tokens_->fail("of a sum of terms it can only be asked whether it is divisible by their number");
}

// If the mean m of the earlier terms is an integer, that of all N is one just if x = m (mod N), and it is
// then m + x/N - m/N. The quotients are bounded where the terms grow linearly, so the means are a sequence
// with a rule that can be proved.
std::optional<Condition> ExpressionParser::whole_mean() {
  if (!is_seeking_ || head->index != variable(own)) return std::nullopt;
  const std::size_t place = tokens_->at;
  const std::string own_word = lowercase(own_name);
  std::optional<std::int64_t> from = 1;
  std::optional<Sum> divisor;
  if (!tokens_->take_phrase("the? arithmetic? average/mean of the? first " + own_word +
                            " terms is an integer") &&
      !tokens_->take_phrase("the? average/mean of each/every initial segment is an integer")) {
    const bool is_enclosed = tokens_->take("(");
    from = running_total();
    if (is_enclosed && !(from && tokens_->take(")"))) {
      from.reset();
      tokens_->at = place;
    }
    if (from) {
      divisor = divisor_of_total();
    } else if (at_variable() || tokens_->is("(")) {
      const std::size_t end = tokens_->past_brackets(0) + (at_variable() && tokens_->is("+", 1) ? 2 : 0);
      if (!tokens_->is("| divides", end)) return std::nullopt;
      divisor = integer();
      ++tokens_->at;
      from = running_total();
    }
  }
  if (!from) {
    tokens_->at = place;
    return std::nullopt;
  }
  if (!divisor) counts_from_one = {head->sequence, place};
  const Sum count = variable(own) + Sum{1 - *from};
  if (divisor.value_or(count) != count)
    tokens_->fail_at(place, "of a sum of terms it can only be asked whether it is divisible by their number");
  const Sum mean = call(sequences_->size(), variable(own));
  const Sum term = call(head->sequence, variable(own));
  const auto share = [&](const Sum& value) { return sum_of({Part::Kind::quotient, 0, {value, count}}); };
  sequences_->push_back(
      {(*sequences_)[head->sequence].name + "_mean",
       *from,
       {{*from, 0}},
       {{.shift = 1, .guard = divides(count, term - mean), .value = mean + share(term) - share(mean)}},
       true});
  usual_first = from;
  return divides(count, variable(candidate) - mean);
}

}  // namespace morphic::expression

// This part of ExpressionParser reads sums, products and functions.
#include <numeric>
#include <utility>

#include "core/format.hpp"
#include "recursive_definitions/expression_parser.hpp"

namespace morphic::expression {
namespace {

/// A sum is two-valued if it is a constant plus a multiple of a remainder by 2, as (-1)^x is.
bool is_two_valued(const Sum& sum) {
  return sum.terms.size() == 1 && sum.terms[0].second->kind == Part::Kind::remainder &&
         sum.terms[0].second->arguments[1] == Sum{2};
}

/// A product is linear if a factor is constant, and a choice between linear ones if a factor has two values.
std::optional<Sum> multiplied(const Sum& a, const Sum& b) {
  if (a.terms.empty()) return a.constant * b;
  if (b.terms.empty()) return b.constant * a;
  if (!is_two_valued(a)) return is_two_valued(b) ? multiplied(b, a) : std::nullopt;
  const auto& [factor, parity] = a.terms[0];
  return sum_of(
      {Part::Kind::choice, 0, {a.constant * b, (a.constant + factor) * b}, is_zero({0, {{1, parity}}})});
}

}  // namespace

ExpressionParser::Level::Level(ExpressionParser& parser, bool rounds)
    : parser_(&parser), rounded_(std::exchange(parser.rounds_, rounds)) {
  if (++parser.depth_ > 100) throw LimitError("a rule may be nested at most 100 deep");
}

ExpressionParser::Level::~Level() {
  --parser_->depth_;
  parser_->rounds_ = rounded_;
}

Sum ExpressionParser::value() {
  const std::size_t place = tokens_->at;
  has_rounded_ = has_sign_ = false;
  const std::optional<Sum> least = greedy();
  Sum found = least ? *least : integer();
  if (has_rounded_ && has_sign_)
    tokens_->fail_at(place,
                     "each / would round down by itself, which is seldom meant beside (-1)^n; put floor() "
                     "around what is to be rounded");
  return found;
}

std::optional<std::size_t> ExpressionParser::sequence_at(std::size_t ahead) const {
  const auto found = std::ranges::find(*sequences_, tokens_->peek(ahead).text, &Sequence::name);
  return found == sequences_->end() ? std::nullopt : std::optional<std::size_t>(found - sequences_->begin());
}

std::optional<std::size_t> ExpressionParser::past_term(std::size_t ahead) const {
  if (!sequence_at(ahead) || !tokens_->is("( [ _", ahead + 1)) return std::nullopt;
  return tokens_->past_brackets(ahead + (tokens_->is("_", ahead + 1) ? 2 : 1));
}

bool ExpressionParser::at_equation(std::size_t ahead) const {
  const auto end = past_term(ahead);
  return end && tokens_->is("=", *end);
}

// The term is a factor in `if 2 a(n-1) = n`, but not in `for n > 2 a(n) = 1`.
bool ExpressionParser::at_term_as_factor() const {
  return past_term(0) && (is_subject_ || !tokens_->follows_space() || !at_equation());
}

ExpressionParser::Head ExpressionParser::term() {
  const std::size_t sequence = sequence_at(0).value();
  ++tokens_->at;
  if (tokens_->take("_") && !tokens_->is("( {")) return {sequence, whole(factor())};
  ++tokens_->at;
  ++calls_;
  Head found{sequence, integer()};
  --calls_;
  tokens_->take("_");  // Mathematica writes a[n_].
  if (tokens_->is(","))
    tokens_->fail(quote((*sequences_)[sequence].name) +
                  " is no function that can be expressed, and a sequence has one index");
  close_bracket();
  return found;
}

void ExpressionParser::close_bracket() {
  if (!tokens_->take("] }")) tokens_->expect(")");
}

Sum ExpressionParser::integer() {
  const Level level(*this, true);
  return whole(sum());
}

ExpressionParser::Ratio ExpressionParser::exact() {
  const Level level(*this, false);
  return sum();
}

Sum ExpressionParser::whole(const Ratio& value) {
  if (value.bottom == 1) return value.top;
  if (value.top.terms.empty() && value.top.constant % value.bottom == 0)
    return {value.top.constant / value.bottom};
  if (value.top.terms.empty()) tokens_->fail("the value before this is not an integer");
  return sum_of({Part::Kind::exact_quotient, 0, {value.top, {value.bottom}}});
}

Sum ExpressionParser::above(const Ratio& value, bool may_equal) {
  return quotient(value.top + Sum{may_equal ? value.bottom - 1 : value.bottom}, value.bottom);
}

ExpressionParser::Ratio ExpressionParser::residue(const Ratio& value, bool follows_sum) {
  const std::size_t place = tokens_->at++;
  const Sum dividend = whole(value);
  const Sum divisor = modulus(factor(), place + 1);
  const std::size_t end = std::exchange(tokens_->at, place);
  const bool is_word = !tokens_->is("%");
  tokens_->at = end;
  const bool is_usual = divisor.terms.empty() && !dividend.terms.empty();  // as in n mod 2 + 1
  const bool goes_on = tokens_->is("* /") || at_variable() || at_term_as_factor() ||
                       (tokens_->is("(") && !has_relation(1)) || (tokens_->is("+ -") && !is_usual);
  if (is_word && (follows_sum || goes_on))
    tokens_->fail_at(
        place, "put parentheses to show how far this mod reaches, as in (x + y) mod 3 or x + (y mod 3)");
  return {remainder(dividend, divisor), 1, true};
}

Sum ExpressionParser::modulus(const Ratio& value, std::size_t place) {
  if (value.bottom != 1 || (value.top.terms.empty() && value.top.constant <= 0))
    tokens_->fail_at(place, "a modulus must be a positive integer");
  return value.top;
}

ExpressionParser::Ratio ExpressionParser::sum() {
  const Level level(*this, rounds_);
  const bool is_negative = !tokens_->take("+") && tokens_->take("-");
  Ratio total = product(is_negative);
  if (is_negative) total.top = -1 * total.top;
  while (tokens_->is("+ -")) {
    const std::int64_t sign = tokens_->is("+") ? 1 : -1;
    ++tokens_->at;
    const Ratio next = product(true);
    const std::int64_t bottom = bounded(std::lcm(total.bottom, next.bottom));
    total = {bottom / total.bottom * total.top + sign * bottom / next.bottom * next.top, bottom};
  }
  return total;
}

ExpressionParser::Ratio ExpressionParser::product(bool follows_sum) {
  for (Ratio value = factor();;) {
    const std::size_t place = tokens_->at;
    const bool is_implied =
        (value.top.terms.empty() || (is_two_valued(value.top) && !value.is_bare_residue)) &&
        (at_variable() || at_term_as_factor() || tokens_->is("⌊ ⌈ floor ceiling ceil min max abs") ||
         (tokens_->is("(") && !tokens_->is("mod", 1) && !has_relation(1)));
    if (tokens_->take("/")) {
      value = divided(value);
    } else if (tokens_->is("mod modulo %")) {
      value = residue(value, follows_sum);
    } else if (tokens_->take("*") || is_implied) {
      const Ratio other = factor();
      const std::optional<Sum> top = multiplied(value.top, other.top);
      if (!top)
        tokens_->fail_at(
            place, "only linear rules can be proved: one factor must be a constant, (-1)^x or (x mod 2)");
      value = {*top, bounded(value.bottom * other.bottom)};
    } else if (tokens_->is("^")) {
      tokens_->fail("only linear rules can be proved: the one power that is taken is (-1)^x");
    } else {
      return value;
    }
  }
}

ExpressionParser::Ratio ExpressionParser::divided(const Ratio& value) {
  const std::size_t place = tokens_->at;
  const Ratio divisor = factor();
  if (!divisor.top.terms.empty() || divisor.top.constant <= 0)
    tokens_->fail_at(place, "the divisor must be a positive constant");
  const bool follows_sign = has_sign_ && calls_ == 0;  // as in (1 + (-1)^n)/2, which is meant exactly
  if (rounds_ && !follows_sign && value.bottom == 1 && divisor.bottom == 1 && !value.top.terms.empty()) {
    has_rounded_ = has_rounded_ || calls_ == 0;
    return {quotient(value.top, divisor.top.constant)};
  }
  const Ratio result{divisor.bottom * value.top, bounded(value.bottom * divisor.top.constant)};
  return result.top.terms.empty() && result.top.constant % result.bottom == 0 ? Ratio{whole(result)} : result;
}

ExpressionParser::Ratio ExpressionParser::factor() {
  const Level level(*this, rounds_);
  if (tokens_->at_number()) {
    const auto number = static_cast<std::int64_t>(
        std::min<std::uint64_t>(saturate(parse_integer(tokens_->peek().text)), INT64_MAX));
    Ratio constant{{bounded(number)}};
    ++tokens_->at;
    return constant;
  }
  if (past_term(0)) {
    const auto [sequence, index] = term();
    return {is_seeking_ && sequence == head->sequence && index == head->index ? variable(candidate)
                                                                              : call(sequence, index)};
  }
  if (tokens_->take_phrase("( - 1 ) ^")) {
    has_sign_ = true;
    const Level exponent(*this, rounds_ && calls_ > 0);
    const bool is_bare_number = tokens_->at_number();
    const bool has_braces = tokens_->take("{");
    const Sum power = whole(has_braces ? sum() : factor());
    if (has_braces) close_bracket();
    if (is_bare_number && (at_variable() || tokens_->is("(")) && !tokens_->follows_space())
      tokens_->fail("this power reads two ways; write (-1)^(2n) or (-1)^2*n");
    return {Sum{1} - 2 * remainder(power, {2})};
  }
  if (tokens_->take("(")) {
    const Ratio inner = sum();
    tokens_->expect(")");
    return {inner.top, inner.bottom};
  }
  const std::optional<Ratio> result = function();
  return result ? *result : Ratio{named_variable()};
}

std::optional<ExpressionParser::Ratio> ExpressionParser::function() {
  const bool is_floor = tokens_->take_phrase("floor (/[") || tokens_->take("⌊");
  if (is_floor || tokens_->take_phrase("ceiling/ceil (/[") || tokens_->take("⌈")) {
    const Ratio inner = exact();
    close_bracket();
    return Ratio{is_floor ? quotient(inner.top, inner.bottom) : above(inner, true)};
  }
  const std::string name = tokens_->peek().lower;
  if (!tokens_->take_phrase("min/max/abs/mod/if (/[/{")) return std::nullopt;
  Condition test;
  if (name == "if") {
    test = condition();
    tokens_->expect(",");
  }
  const Ratio x = sum();
  if (name != "abs") tokens_->expect(",");
  const std::size_t place = tokens_->at;
  const Ratio y = name == "abs" ? Ratio{-1 * x.top, x.bottom} : sum();
  close_bracket();
  if (name == "mod") return Ratio{remainder(whole(x), modulus(y, place))};
  const std::int64_t bottom = bounded(std::lcm(x.bottom, y.bottom));
  const Sum a = bottom / x.bottom * x.top;
  const Sum b = bottom / y.bottom * y.top;
  if (name != "if") test = name == "min" ? at_most(a, b) : at_most(b, a);
  return Ratio{sum_of({Part::Kind::choice, 0, {a, b}, test}), bottom};
}

bool ExpressionParser::at_if_function() const {
  if (!tokens_->is("if") || !tokens_->is("( [", 1)) return false;
  for (std::size_t ahead = 2, end = tokens_->past_brackets(1); ahead < end;
       ahead = tokens_->past_brackets(ahead)) {
    if (tokens_->is(",", ahead)) return true;
  }
  return false;
}

bool ExpressionParser::at_variable(std::size_t ahead) const {
  const std::string& name = tokens_->peek(ahead).text;
  if (!tokens_->at_word(ahead) || sequence_at(ahead)) return false;
  return name.size() == 1 || name == own_name ||
         (own_name.empty() && tokens_->is(") ] < > <= >= + -", ahead + 1));
}

Sum ExpressionParser::named_variable() {
  const std::string name = tokens_->peek().text;
  const bool is_new = name != own_name && name != candidate_name_;
  if (!at_variable() || (is_new && (tokens_->is("( [", 1) ||
                                    (!own_name.empty() &&
                                     (!allows_dummy_ || (!dummy_name_.empty() && name != dummy_name_)))))) {
    std::vector<std::string> choices{own_name.empty() ? "the index" : own_name};
    for (const Sequence& sequence : *sequences_) choices.push_back(sequence.name + "(...)");
    std::string hint =
        "Write a formula, such as n - a(n-1), or a search, such as: the least positive integer not yet used";
    if (at_variable())
      hint = fmt::format("Write the value of {} in its place; for n = 3k+1 write n = 1 (mod 3)", name);
    if (tokens_->at_word() && tokens_->is("( [", 1))
      hint = fmt::format("If {0} is a sequence, define it too: {0}(n) = ...", name);
    tokens_->refuse(fmt::format("a number, {}, floor, ceiling, min, max or abs", fmt::join(choices, ", ")),
                    hint);
  }
  ++tokens_->at;
  if (name == candidate_name_) return variable(candidate);
  if (own_name.empty()) own_name = name;
  if (name == own_name) return variable(own);
  if (dummy_name_.empty()) dummy_place_ = tokens_->at - 1;
  dummy_name_ = name;
  return variable(dummy);
}

}  // namespace morphic::expression

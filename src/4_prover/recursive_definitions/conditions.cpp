// This part of ExpressionParser reads comparisons, congruences and their connectives.
#include <utility>

#include "recursive_definitions/expression_parser.hpp"

namespace morphic::expression {

bool ExpressionParser::has_relation(std::size_t ahead) const {
  int opening = 0;  // So many parentheses may enclose a whole condition.
  while (tokens_->is("(", ahead + static_cast<std::size_t>(opening))) ++opening;
  for (int depth = 0; depth >= 0 && !tokens_->at_end(ahead); ++ahead) {
    if (depth <= opening &&
        tokens_->is("= != < <= > >= | is are has does not in even odd divides there occurs appears", ahead))
      return true;
    if (tokens_->is("if", ahead) && tokens_->is("( [", ahead + 1))
      ahead = tokens_->past_brackets(ahead + 1) - 1;
    const bool is_list = tokens_->is("...", ahead + 1) || (ahead > 0 && tokens_->is("...", ahead - 1));
    if (depth == 0 && !is_list && tokens_->is("if when for with such otherwise else , ; . and or", ahead))
      return false;
    depth += (tokens_->is("( [ { ⌊ ⌈", ahead) ? 1 : 0) - (tokens_->is(") ] }", ahead) ? 1 : 0);
    if (tokens_->is(")", ahead)) opening = std::min(opening, depth);
  }
  return false;
}

Condition ExpressionParser::condition() {
  const Level level(*this, false);
  const bool is_outermost = !std::exchange(allows_dummy_, true);
  Condition result = joined(Condition::Kind::any);
  if (!is_outermost) return result;
  allows_dummy_ = false;
  if (result.uses(dummy))
    tokens_->fail_at(
        dummy_place_,
        "say over what this variable runs, as in: for all k < n. For n = 3k+1 write n = 1 (mod 3)");
  return result;
}

Condition ExpressionParser::joined(Condition::Kind kind) {
  const bool is_any = kind == Condition::Kind::any;
  Condition result{kind};
  do {
    result.parts.push_back(is_any ? joined(Condition::Kind::all) : primary());
    if (result.uses(dummy) && tokens_->take_phrase(",? for")) result.parts = {quantified(result)};
  } while (takes_connective(is_any ? "or" : "and"));
  return result.parts.size() == 1 ? result.parts[0] : result;
}

// An `and` or `or` may also start the next case, or the next equation.
bool ExpressionParser::takes_connective(std::string_view word) {
  if (!tokens_->is(word) || !has_relation(1)) return false;
  const std::size_t start = tokens_->at++;
  if (at_equation()) {
    const auto [sequence, index] = term();
    const bool is_undefined = (*sequences_)[sequence].clauses.empty() || (head && sequence == head->sequence);
    const bool is_plain = index.terms.empty() ||
                          (index.terms.size() == 1 && index.terms[0].second == variable(own).terms[0].second);
    const bool is_equation =
        index.terms.empty() || (is_plain && is_undefined && head && index.constant >= head->index.constant);
    tokens_->at = is_equation ? start : start + 1;
    return !is_equation;
  }
  return true;
}

Condition ExpressionParser::primary() {
  const Level level(*this, false);
  if (tokens_->take("not ! ~")) return !primary();
  if (auto mean = whole_mean()) return *mean;
  if (tokens_->is("(") && has_relation(1)) {
    ++tokens_->at;
    Condition inner = condition();
    tokens_->expect(")");
    return inner;
  }
  const std::size_t place = tokens_->at;
  const bool is_denied = tokens_->take_phrase("there is/exists no");
  const bool is_universal = tokens_->take_phrase("for all/every/each");
  if (is_denied || is_universal || tokens_->take_phrase("there is/exists a/an/some?") ||
      tokens_->take_phrase("for some")) {
    const Condition range = dummy_range();
    if (!tokens_->take(", : with")) tokens_->take_phrase("such/for that/which");
    const Condition bound = over_range(joined(Condition::Kind::any), range, is_universal, place);
    return is_denied ? !bound : bound;
  }
  if (tokens_->is("even odd") && at_variable(1)) {
    const Sum shift{tokens_->is("odd") ? 1 : 0};
    ++tokens_->at;
    return divides({2}, named_variable() + shift);
  }
  const bool was_subject = std::exchange(is_subject_, true);
  const Ratio subject = exact();
  is_subject_ = was_subject;
  return tokens_->is("= != < <= > >=") ? comparison(subject) : predicate(subject);
}

Condition ExpressionParser::comparison(Ratio left) {
  if (auto listed = one_of_residues(left)) return *listed;
  Condition chain;
  while (tokens_->is("= != < <= > >=")) {
    const std::size_t place = tokens_->at;
    const std::string sign = tokens_->peek().text;
    ++tokens_->at;
    const Ratio right = exact();
    const Sum excess = left.bottom * right.top - right.bottom * left.top;
    if (sign == "=" || sign == "!=") {
      if (!chain.parts.empty() &&
          (right.is_bare_residue || (tokens_->is("(") && tokens_->is("mod modulo", 1))))
        tokens_->fail_at(place, "write each congruence by itself, and join them by `and`");
      const Condition same = congruence(left, right, place);
      chain.parts.push_back(sign == "=" ? same : !same);
    } else {
      chain.parts.push_back(at_most({sign.size() == 1 ? 1 : 0}, sign[0] == '<' ? excess : -1 * excess));
    }
    left = right;
  }
  return chain.parts.size() == 1 ? chain.parts[0] : chain;
}

// Reads a list such as n = 0 or 1 (mod 4), or n = 0, 1.
std::optional<Condition> ExpressionParser::one_of_residues(const Ratio& left) {
  std::size_t last = 1;
  while (tokens_->at_number(last) && tokens_->is(", or", last + 1) && tokens_->at_number(last + 2)) last += 2;
  const bool has_modulus =
      tokens_->is("mod", last + 1) || (tokens_->is("(", last + 1) && tokens_->is("mod", last + 2));
  const bool ends_here = tokens_->is("; .", last + 1) || tokens_->at_end(last + 1);
  // "1 if n = 0, 2" could also be the start of the next case.
  if (!tokens_->is("=") || last == 1 || (!has_modulus && !ends_here)) return std::nullopt;
  std::vector<Sum> values;
  while (values.size() <= last / 2) {
    ++tokens_->at;
    values.push_back(whole(left) - whole(factor()));
  }
  const bool is_enclosed = has_modulus && tokens_->take("(");
  const std::optional<Sum> divisor =
      tokens_->take("mod") ? std::optional(modulus(sum(), tokens_->at)) : std::nullopt;
  if (is_enclosed) tokens_->expect(")");
  Condition any{Condition::Kind::any};
  for (const Sum& value : values) any.parts.push_back(divisor ? divides(*divisor, value) : is_zero(value));
  return any;
}

// An equation is a congruence if it ends in (mod d), or has a constant and `mod d` on the right.
Condition ExpressionParser::congruence(const Ratio& left, const Ratio& right, std::size_t place) {
  if (tokens_->take_phrase("( mod/modulo")) {
    const Sum divisor = modulus(sum(), place);
    tokens_->expect(")");
    return divides(divisor, whole(left) - whole(right));
  }
  if (!right.is_bare_residue || left.is_bare_residue)
    return is_zero(right.bottom * left.top - left.bottom * right.top);
  const std::size_t end = std::exchange(tokens_->at, place + 1);
  if (!tokens_->at_number() || !tokens_->is("mod modulo", 1))
    tokens_->fail_at(place, "write x = y (mod d) for a congruence, or x = (y mod d) for a remainder");
  const Sum residue = whole(factor());
  ++tokens_->at;
  const Sum divisor = modulus(factor(), place);
  tokens_->at = end;
  return divides(divisor, whole(left) - residue);
}

Condition ExpressionParser::predicate(const Ratio& subject) {
  const std::size_t place = tokens_->at;
  const bool is_denied = tokens_->take_phrase("is/are/has/does? also/all? not/never");
  if (!is_denied) tokens_->take_phrase("is/are/has? also? all?");
  const auto said = [&](const Condition& condition) { return is_denied ? !condition : condition; };
  if (tokens_->take("even")) return said(divides({2}, whole(subject)));
  if (tokens_->take("odd")) return said(!divides({2}, whole(subject)));
  if (tokens_->take_phrase("an integer")) return said(divides({subject.bottom}, subject.top));
  if (tokens_->take_phrase("divisible by") || tokens_->take_phrase("a multiple of")) {
    Condition any{Condition::Kind::any};
    do {
      any.parts.push_back(divides(modulus(sum(), place), whole(subject)));
    } while (tokens_->is("or") && tokens_->at_number(1) &&
             (tokens_->is("; . , then", 2) || tokens_->at_end(2)) && tokens_->take("or"));
    return said(any);
  }
  if (tokens_->take("| divides divide")) return said(divides(modulus(subject, place), whole(sum())));
  if (tokens_->take_phrase("distinct/different from")) return said(!in_set(whole(subject)));
  if (tokens_->take("new distinct different")) return said(!repeats_own_value(whole(subject)));
  if (const auto occurs = occurrence(whole(subject))) return said(*occurs);
  tokens_->refuse(
      "a comparison",
      "Write x = y or x < y, or say that x is even, odd, divisible by 3, in the sequence or in {...}");
}

}  // namespace morphic::expression

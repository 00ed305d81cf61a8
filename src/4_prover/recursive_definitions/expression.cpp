#include "recursive_definitions/expression.hpp"

#include <algorithm>
#include <array>

#include "morphic/core/error.hpp"

namespace morphic::expression {

bool Sum::uses(Slot slot) const {
  return std::ranges::any_of(terms, [&](const auto& term) {
    const Part& part = *term.second;
    if (part.kind == Part::Kind::variable) return part.id == slot;
    return std::ranges::any_of(part.arguments, [&](const Sum& argument) { return argument.uses(slot); }) ||
           ((slot != candidate || part.kind != Part::Kind::least) && part.condition.uses(slot));
  });
}

const Part* Sum::only() const {
  return constant == 0 && terms.size() == 1 && terms[0].first == 1 ? terms[0].second.get() : nullptr;
}

bool Condition::uses(Slot slot) const {
  return sum.uses(slot) || below.uses(slot) ||
         std::ranges::any_of(parts, [&](const Condition& part) { return part.uses(slot); });
}

std::int64_t bounded(std::int64_t constant) {
  if (std::abs(constant) > 1'000'000'000) throw LimitError("constants in a recurrence may be at most 10^9");
  return constant;
}

Sum operator+(Sum a, const Sum& b) {
  a.constant = bounded(a.constant + b.constant);
  for (const auto& term : b.terms) {
    const auto same = std::ranges::find(a.terms, term.second, &std::pair<std::int64_t, PartPtr>::second);
    if (same == a.terms.end()) {
      a.terms.push_back(term);
    } else {
      same->first = bounded(same->first + term.first);
    }
  }
  std::erase_if(
      a.terms, [](const auto& term) { return term.first == 0 && term.second->kind == Part::Kind::variable; });
  return a;
}

Sum operator*(std::int64_t factor, const Sum& sum) {
  Sum multiple{bounded(factor * sum.constant), sum.terms};
  for (auto& term : multiple.terms) term.first = bounded(factor * term.first);
  return multiple + Sum{};
}

namespace {

std::int64_t residue(std::int64_t value, std::int64_t modulus) {
  return (value % modulus + modulus) % modulus;
}

std::size_t size_of(const Sum& sum) {
  std::size_t size = 0;
  for (const auto& term : sum.terms) size += term.second->size;
  return size;
}

std::size_t size_of(const Condition& condition) {
  std::size_t size = size_of(condition.sum) + size_of(condition.generator) + size_of(condition.below);
  for (const Condition& part : condition.parts) size += size_of(part);
  return size;
}

}  // namespace

Sum sum_of(Part part) {
  constexpr std::size_t most_parts = 2000;
  part.size = 1 + size_of(part.condition);
  for (const Sum& argument : part.arguments) part.size += size_of(argument);
  if (part.size > most_parts)
    throw LimitError("this formula is too large; give a part of it a sequence of its own");
  return {0, {{1, std::make_shared<const Part>(std::move(part))}}};
}

Sum variable(Slot slot) {
  static const std::array variables{sum_of({Part::Kind::variable, own}),
                                    sum_of({Part::Kind::variable, candidate}),
                                    sum_of({Part::Kind::variable, dummy})};
  return variables.at(slot);
}

Sum quotient(const Sum& dividend, std::int64_t divisor) {
  if (divisor == 1) return dividend;
  // A negative constant is taken out, so that the dividend stays a natural number.
  const std::int64_t whole = (dividend.constant - residue(dividend.constant, divisor)) / divisor;
  if (dividend.terms.empty()) return {whole};
  const Sum taken{std::min<std::int64_t>(whole, 0)};
  return sum_of({Part::Kind::quotient, 0, {dividend - divisor * taken, {divisor}}}) + taken;
}

Sum remainder(const Sum& dividend, const Sum& divisor) {
  if (!divisor.terms.empty()) return sum_of({Part::Kind::remainder, 0, {dividend, divisor}});
  Sum reduced{residue(dividend.constant, divisor.constant), dividend.terms};
  for (auto& term : reduced.terms) term.first = residue(term.first, divisor.constant);
  return reduced.terms.empty() ? reduced : sum_of({Part::Kind::remainder, 0, {reduced, divisor}});
}

Condition operator!(const Condition& condition) {
  return condition.kind == Condition::Kind::negation ? condition.parts[0]
                                                     : Condition{Condition::Kind::negation, {condition}};
}

Condition both(Condition a, const Condition& b) {
  if (a.kind != Condition::Kind::all) a = {Condition::Kind::all, {a}};
  if (b.kind != Condition::Kind::all) a.parts.push_back(b);
  if (b.kind == Condition::Kind::all) a.parts.insert(a.parts.end(), b.parts.begin(), b.parts.end());
  return a;
}

Condition divides(const Sum& divisor, const Sum& sum) {
  Sum positive{std::max<std::int64_t>(sum.constant, 0), sum.terms};
  std::erase_if(positive.terms, [](const auto& term) { return term.first < 0; });
  Sum negative{positive.constant - sum.constant, (-1 * sum).terms};
  std::erase_if(negative.terms, [](const auto& term) { return term.first <= 0; });
  if (divisor.terms.empty() || negative == Sum{}) return is_zero(remainder(sum, divisor));
  return is_zero(remainder(positive, divisor) - remainder(negative, divisor));
}

void find_calls(const Sum& sum, std::vector<std::size_t>& called) {
  for (const auto& [factor, part] : sum.terms) {
    for (const Sum& argument : part->arguments) find_calls(argument, called);
    find_calls(part->condition, called);
    if (part->kind == Part::Kind::call) called.push_back(part->id);
  }
}

void find_calls(const Condition& condition, std::vector<std::size_t>& called) {
  for (const Sum* sum : {&condition.sum, &condition.generator, &condition.below}) find_calls(*sum, called);
  for (const Condition& part : condition.parts) find_calls(part, called);
}

std::int64_t first_dummy(const Condition& member, const std::vector<Sequence>& sequences) {
  if (member.from) return *member.from;
  std::vector<std::size_t> called;
  find_calls(member.generator, called);
  return called.empty() ? 0 : sequences[called[0]].first;
}

}  // namespace morphic::expression

#include "recursive_definitions/definition_terms.hpp"

#include <algorithm>
#include <utility>

#include "core/format.hpp"
#include "numeration/dumont_thomas.hpp"

namespace morphic {

DefinitionTerms::DefinitionTerms(RecursiveDefinition definition)
    : definition_(std::move(definition)),
      is_busy_(definition_.size()),
      same_index_calls_(definition_.size()) {
  CallGraph calls;
  for (const expression::Sequence& sequence : definition_) {
    terms_.emplace_back(static_cast<std::size_t>(sequence.first));
    std::vector<std::size_t> callees;
    for (const expression::Clause& clause : sequence.clauses) {
      find_calls(clause.guard, callees);
      find_calls(clause.value, callees);
    }
    calls.emplace_back(callees.begin(), callees.end());
  }
  for (std::size_t caller = 0; caller < calls.size(); ++caller) {
    is_independent_.emplace_back();
    for (std::size_t callee = 0; callee < calls.size(); ++callee)
      is_independent_[caller].push_back(!leads_to(calls, callee, caller));
  }
}

bool DefinitionTerms::leads_to(const CallGraph& calls, std::size_t from, std::size_t to) {
  std::set<std::size_t> reached{from};
  for (std::size_t round = 0; round < calls.size(); ++round) {
    for (const std::size_t each : std::set(reached)) reached.insert(calls[each].begin(), calls[each].end());
  }
  return reached.contains(to);
}

DefinitionTerms::Reach DefinitionTerms::reach(std::size_t caller, std::size_t callee) const {
  if (is_independent_[caller][callee]) return Reach::any;
  return same_index_calls_[caller].contains(callee) ? Reach::same_index : Reach::earlier;
}

std::pair<std::int64_t, std::int64_t> DefinitionTerms::quotient_range(const Part& division) const {
  return quotients_.contains(&division) ? quotients_.at(&division) : std::pair<std::int64_t, std::int64_t>();
}

std::string DefinitionTerms::term_name(std::size_t sequence, std::int64_t index) const {
  return fmt::format("{}({})", definition_[sequence].name, index);
}

std::span<const std::int64_t> DefinitionTerms::first(std::size_t count, const Budget& budget,
                                                     std::size_t sequence) {
  budget_ = &budget;
  memory_ = {};
  memory_ = budget.reserve(count * sizeof(std::int64_t), "the terms to guess from");
  terms_[sequence].reserve(count);
  extend(sequence, count);
  if (!std::exchange(is_checked_, true)) check_initial_terms();
  return std::span(terms_[sequence]).first(count);
}

std::span<const std::int64_t> DefinitionTerms::from_start(std::size_t count, const Budget& budget,
                                                          std::size_t sequence) {
  const auto start = static_cast<std::size_t>(definition_[sequence].first);
  return first(start + count, budget, sequence).subspan(start);
}

void DefinitionTerms::extend(std::size_t sequence, std::size_t count) {
  const expression::Sequence& own = definition_[sequence];
  std::vector<std::int64_t>& terms = terms_[sequence];
  if (own.word && terms.size() < count) {
    const std::size_t size = std::max(count, 2 * terms.size());
    memory_.resize(size * 16 * terms_.size());
    const std::vector<std::int64_t> outputs = letter_outputs(own.word->alphabet());
    for (const Letter letter : own.word->prefix(size, *budget_)->letters(terms.size(), size - terms.size()))
      terms.push_back(outputs[letter]);
  }
  while (terms.size() < count) {
    Frame frame{sequence, std::ssize(terms)};
    if (terms.size() % (1U << 14U) == 0) {
      budget_->check("computing the terms");
      memory_.resize(terms.size() * (16 * terms_.size() + 64 * members_.size()));
    }
    if (is_busy_[sequence])
      throw InputError(fmt::format("{} is needed to compute itself; give more initial terms",
                                   term_name(sequence, frame.index)));
    const auto given = own.initial.find(frame.index);
    std::optional<std::int64_t> term =
        given == own.initial.end() ? std::nullopt : std::optional(given->second);
    is_busy_[sequence] = true;
    for (const expression::Clause& clause : own.clauses) {
      if (given != own.initial.end() || (clause.yields && term)) continue;
      const auto value = by_clause(clause, frame.index, frame);
      if (value && term && value != term)
        throw ClashingRules(fmt::format("two rules give {}, as {} and as {}; use `otherwise`, or narrow one",
                                        term_name(sequence, frame.index), *term, *value));
      if (value) term = value;
    }
    is_busy_[sequence] = false;
    if (!term && own.is_auxiliary)
      throw InputError(fmt::format("the mean of the terms before n = {} is not an integer", frame.index));
    if (!term)
      throw InputError(
          fmt::format("no rule gives {}; add a case or an initial term", term_name(sequence, frame.index)));
    terms.push_back(*term);
  }
}

std::optional<std::int64_t> DefinitionTerms::by_clause(const expression::Clause& clause, std::int64_t index,
                                                       Frame& frame) {
  const std::int64_t multiple = index - clause.shift;
  if (multiple < 0 || multiple % clause.stride != 0) return std::nullopt;
  frame.values[expression::own] = multiple / clause.stride;
  return holds(clause.guard, frame) ? std::optional(value_of(clause.value, frame)) : std::nullopt;
}

std::optional<std::int64_t> DefinitionTerms::by_clause(std::size_t sequence, const expression::Clause& clause,
                                                       std::int64_t index, const Budget& budget) {
  budget_ = &budget;
  Frame frame{sequence, index};
  return by_clause(clause, index, frame);
}

// The check runs on a copy, since a rule may fail there, and may use the term itself.
void DefinitionTerms::check_initial_terms() {
  for (std::size_t sequence = 0; sequence < definition_.size(); ++sequence) {
    for (const expression::Clause& clause : definition_[sequence].clauses) {
      std::optional<DefinitionTerms> copy;
      for (const auto& [index, given] : definition_[sequence].initial) {
        if (!clause.has_range || clause.yields) break;
        if (!copy) copy.emplace(definition_).budget_ = budget_;
        Frame frame{sequence, index + 1};
        std::optional<std::int64_t> value;
        try {
          value = copy->by_clause(clause, index, frame);
        } catch (const InputError&) {
          copy->is_busy_.assign(is_busy_.size(), false);
        }
        if (value.value_or(given) != given)
          throw InputError(fmt::format("{} is given as {}, but a rule that is said to cover it gives {}",
                                       term_name(sequence, index), given, *value));
      }
    }
  }
}

std::int64_t DefinitionTerms::value_of(const Sum& sum, Frame& frame) {
  __extension__ __int128 total = sum.constant;
  for (const auto& [factor, part] : sum.terms)
    total += static_cast<decltype(total)>(factor) * value_of(*part, frame);
  if (total > max_term || total < -max_term)
    throw LimitError(fmt::format(
        "{} exceeds 2^59; a function that grows faster than linearly has no synchronized automaton",
        term_name(frame.sequence, frame.index)));
  return static_cast<std::int64_t>(total);
}

std::int64_t DefinitionTerms::argument_of(const Part& part, std::size_t which, Frame& frame) {
  const std::int64_t value = value_of(part.arguments[which], frame);
  if (value < 0) negative_parts_.insert(&part);
  return value;
}

std::int64_t DefinitionTerms::value_of(const Part& part, Frame& frame) {
  switch (part.kind) {
    case Part::Kind::variable: return frame.values.at(part.id);
    case Part::Kind::call: return called(part.id, value_of(part.arguments[0], frame), frame);
    case Part::Kind::choice: return argument_of(part, holds(part.condition, frame) ? 0 : 1, frame);
    case Part::Kind::least: return least(part, frame);
    default: return divided(part, frame);
  }
}

std::int64_t DefinitionTerms::called(std::size_t callee, std::int64_t index, const Frame& frame) {
  constexpr std::int64_t furthest = 100'000'000;
  const std::size_t caller = frame.sequence;
  if (index < 0)
    throw InputError(fmt::format("{} needs {}, but no index may be negative; give more initial terms",
                                 term_name(caller, frame.index), term_name(callee, index)));
  const bool is_free = is_independent_[caller][callee];
  if (!is_free && index == frame.index && !same_index_calls_[caller].contains(callee) &&
      !leads_to(same_index_calls_, callee, caller))
    same_index_calls_[caller].insert(callee);
  const bool is_allowed =
      is_free || index < frame.index || (index == frame.index && same_index_calls_[caller].contains(callee));
  if (!is_allowed || index < definition_[callee].first)
    throw InputError(fmt::format("{} needs {}, which is not an earlier term; give more initial terms",
                                 term_name(caller, frame.index), term_name(callee, index)));
  if (index > furthest)
    throw LimitError(fmt::format("{} needs {}, which is too far ahead", term_name(caller, frame.index),
                                 term_name(callee, index)));
  if (index >= std::ssize(terms_[callee])) extend(callee, static_cast<std::size_t>(index) + 1);
  return terms_[callee][static_cast<std::size_t>(index)];
}

std::int64_t DefinitionTerms::divided(const Part& division, Frame& frame) {
  constexpr std::int64_t greatest = 16;
  const std::int64_t dividend = argument_of(division, 0, frame);
  const std::int64_t divisor = value_of(division.arguments[1], frame);
  const auto fail = [&](std::string_view reason) {
    throw InputError(fmt::format("computing {} divides {} by {}{}", term_name(frame.sequence, frame.index),
                                 dividend, divisor, reason));
  };
  if (divisor <= 0) fail("");
  if (division.kind == Part::Kind::exact_quotient && dividend % divisor != 0)
    fail(", which gives no integer; use floor() or ceiling()");
  const std::int64_t rest = (dividend % divisor + divisor) % divisor;
  const std::int64_t times = (dividend - rest) / divisor;
  if (!division.arguments[1].terms.empty()) {
    if (std::abs(times) > greatest)
      fail(". A modulus that is no constant can be handled only if the quotient is at most 16 in size");
    auto& [low, high] = quotients_[&division];
    low = std::min(low, times);
    high = std::max(high, times);
  }
  return division.kind == Part::Kind::remainder ? rest : times;
}

std::int64_t DefinitionTerms::least(const Part& search, Frame& frame) {
  constexpr std::uint64_t most_candidates = 100'000'000;
  std::int64_t& value = frame.values[expression::candidate];
  value = value_of(search.arguments[0], frame);
  if (value < 0)
    throw InputError(
        fmt::format("the search for {} starts at a negative number; write: the least nonnegative integer x "
                    "such that x > ...",
                    term_name(frame.sequence, frame.index)));
  for (std::int64_t tried = 0;; ++tried) {
    if (++candidates_ % (1U << 16U) == 0) budget_->check("computing the terms");
    if (tried > 100'000 + 100 * frame.index)
      throw InputError(fmt::format("no value up to {} meets the conditions on {}", value,
                                   term_name(frame.sequence, frame.index)));
    if (candidates_ > most_candidates)
      throw LimitError(fmt::format("the terms up to {} take over {} trials",
                                   term_name(frame.sequence, frame.index), format_count(most_candidates)));
    const auto failing = std::ranges::find_if(search.condition.parts,
                                              [&](const Condition& part) { return !holds(part, frame); });
    if (failing == search.condition.parts.end()) return value;
    value += std::max<std::int64_t>(1, sure_failures(*failing, false, frame));
  }
}

// Counts candidates, from this one on, at which a failing condition is sure to fail. That keeps the usual
// greedy rules from taking quadratic time.
std::int64_t DefinitionTerms::sure_failures(const Condition& condition, bool is_denied, Frame& frame) {
  using Kind = Condition::Kind;
  if (condition.kind == Kind::negation) return sure_failures(condition.parts[0], !is_denied, frame);
  if (condition.kind == (is_denied ? Kind::any : Kind::all)) {
    for (const Condition& part : condition.parts) {
      if (holds(part, frame) == is_denied) return sure_failures(part, is_denied, frame);
    }
  }
  const auto moves = [](const auto& term) { return Sum{0, {term}}.uses(expression::candidate); };
  const auto moving = std::ranges::find_if(condition.sum.terms, moves);
  if (std::ranges::count_if(condition.sum.terms, moves) != 1 || moving->first != 1) return 1;
  const Part& part = *moving->second;
  const std::int64_t value = value_of(condition.sum, frame);
  if (part.kind == Part::Kind::remainder && condition.kind == Kind::zero && !is_denied &&
      part.arguments[0] == variable(expression::candidate) && !part.arguments[1].uses(expression::candidate))
    return value < 0 ? -value : value_of(part.arguments[1], frame) - value;
  if (part.kind != Part::Kind::variable) return 1;
  if (condition.kind == Kind::nonnegative && !is_denied) return -value;
  if (condition.kind != Kind::member || !is_denied) return 1;
  const std::int64_t below = value_of(condition.below, frame);
  Members& known = members(condition, below, frame);
  if (known.below > below) return 1;
  std::int64_t free = value;
  for (auto entry = known.entries.find(free); entry != known.entries.end(); entry = known.entries.find(free))
    free = entry->second.next;
  for (std::int64_t at = value; at != free;) at = std::exchange(known.entries.at(at).next, free);
  return free - value;
}

bool DefinitionTerms::holds(const Condition& condition, Frame& frame) {
  const auto part_holds = [&](const Condition& part) { return holds(part, frame); };
  switch (condition.kind) {
    case Condition::Kind::all: return std::ranges::all_of(condition.parts, part_holds);
    case Condition::Kind::any: return std::ranges::any_of(condition.parts, part_holds);
    case Condition::Kind::negation: return !holds(condition.parts[0], frame);
    case Condition::Kind::zero: return value_of(condition.sum, frame) == 0;
    case Condition::Kind::nonnegative: return value_of(condition.sum, frame) >= 0;
    default: break;
  }
  const std::int64_t element = value_of(condition.sum, frame);
  const std::int64_t below = value_of(condition.below, frame);
  const Members& known = members(condition, below, frame);
  const auto entry = known.entries.find(element);
  return entry != known.entries.end() && entry->second.dummy < below;
}

DefinitionTerms::Members& DefinitionTerms::members(const Condition& member, std::int64_t below, Frame frame) {
  const auto [place, is_new] = members_.try_emplace(&member);
  Members& known = place->second;
  if (is_new) known.below = first_dummy(member, definition_);
  if (below > 1000 * (frame.index + 1000))
    throw LimitError(fmt::format("{} looks at over a thousand times as many values",
                                 term_name(frame.sequence, frame.index)));
  for (; known.below < below; ++known.below) {
    frame.values[expression::dummy] = known.below;
    const std::int64_t value = value_of(member.generator, frame);
    known.entries.try_emplace(value, Members::Entry{known.below, value + 1});
  }
  return known;
}

}  // namespace morphic

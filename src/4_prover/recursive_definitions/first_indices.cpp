#include "recursive_definitions/first_indices.hpp"

#include <algorithm>

#include "core/format.hpp"
#include "morphic/core/error.hpp"
#include "recursive_definitions/definition_terms.hpp"

namespace morphic::expression {
namespace {

std::optional<std::int64_t> stated_first(const Sequence& sequence) {
  std::optional<std::int64_t> first;
  bool is_stated = true;
  for (const Clause& clause : sequence.clauses) {
    const auto [least, greatest] = stated_range(clause.guard);
    const bool precedes = !sequence.initial.empty() && greatest &&
                          clause.stride * *greatest + clause.shift < sequence.initial.begin()->first;
    if (sequence.initial.empty() ? least.has_value() : precedes)
      first = std::min(first.value_or(INT64_MAX),
                       std::max<std::int64_t>(clause.stride * least.value_or(0) + clause.shift, 0));
    is_stated = is_stated && least;
  }
  if (!sequence.initial.empty()) return first.value_or(sequence.initial.begin()->first);
  return is_stated ? first : std::nullopt;
}

/// Returns the last index that a base case covers, or -1 if the clause is none.
std::int64_t end_of_base_case(const Clause& clause) {
  std::vector<std::size_t> called;
  find_calls(clause.guard, called);
  find_calls(clause.value, called);
  const auto greatest = stated_range(clause.guard).second;
  if (!greatest || clause.yields || !called.empty()) return -1;
  const std::int64_t end = clause.stride * *greatest + clause.shift;
  return end <= most_initial ? end : -1;
}

std::map<std::int64_t, std::int64_t> base_terms(const RecursiveDefinition& sequences, std::size_t sequence,
                                                const Budget& budget) {
  std::map<std::int64_t, std::int64_t> found;
  DefinitionTerms terms(sequences);
  for (const Clause& clause : terms.definition()[sequence].clauses) {
    budget.check("reading the definition");
    for (std::int64_t index = sequences[sequence].first, end = end_of_base_case(clause); index <= end;
         ++index) {
      const auto value = terms.by_clause(sequence, clause, index, budget);
      if (value && found.emplace(index, *value).first->second != *value)
        throw InputError(fmt::format("two rules give {}({}), as {} and as {}; use `otherwise`, or narrow one",
                                     sequences[sequence].name, index, found[index], *value));
    }
  }
  return found;
}

}  // namespace

std::pair<std::optional<std::int64_t>, std::optional<std::int64_t>> stated_range(const Condition& guard) {
  std::optional<std::int64_t> least;
  std::optional<std::int64_t> greatest;
  for (const Condition& part : both({}, guard).parts) {
    if (part.kind == Condition::Kind::any && !part.parts.empty()) {  // n = 1 or n = 2
      auto [low, high] = stated_range(part.parts[0]);
      for (const Condition& other : std::span(part.parts).subspan(1)) {
        const auto [from, to] = stated_range(other);
        low = std::min(low, from);
        high = high && to ? std::max(high, to) : std::nullopt;
      }
      least = std::max(least, low);
      if (high) greatest = high;
    }
    const std::int64_t constant = part.sum.constant;
    const bool is_equation = part.kind == Condition::Kind::zero;
    if (part.kind != Condition::Kind::nonnegative && !is_equation) continue;
    if (part.sum == variable(own) + Sum{constant})
      least = std::max<std::int64_t>(-constant, least.value_or(0));
    if (part.sum == Sum{constant} - variable(own)) greatest = constant;
    if (is_equation && least && part.sum.terms == variable(own).terms) greatest = least;
  }
  return {least, greatest};
}

void set_first_indices(RecursiveDefinition& sequences, std::int64_t by_default) {
  std::optional<std::int64_t> usual;
  for (const Sequence& sequence : sequences) {
    if (const auto first = stated_first(sequence)) usual = std::min(usual.value_or(INT64_MAX), *first);
  }
  for (Sequence& sequence : sequences) {
    sequence.first = sequence.word ? 0 : stated_first(sequence).value_or(usual.value_or(by_default));
    if (sequence.first > most_initial)
      throw LimitError("a sequence must start at an index of at most 100000");
  }
}

bool make_base_cases_initial(RecursiveDefinition& sequences, const Budget& budget) {
  bool has_any = false;
  for (std::size_t i = 0; i < sequences.size(); ++i) {
    const auto terms = base_terms(sequences, i, budget);
    if (terms.empty()) continue;
    has_any = true;
    sequences[i].initial.insert(terms.begin(), terms.end());
    // A rule with a condition must agree with them where it applies, unless it is said to come after them.
    for (Clause& clause : sequences[i].clauses)
      clause.has_range = clause.has_range || (!clause.comes_after && !clause.guard.parts.empty());
  }
  return has_any;
}

bool fails_within_base_cases(const RecursiveDefinition& sequences, const Budget& budget) {
  DefinitionTerms terms(sequences);
  try {
    for (std::size_t i = 0; i < sequences.size(); ++i) {
      for (const Clause& clause : sequences[i].clauses) {
        if (const std::int64_t end = end_of_base_case(clause); end >= 0)
          terms.first(static_cast<std::size_t>(end) + 1, budget, i);
      }
    }
  } catch (const ClashingRules&) {  // Only "thereafter" says which of them holds.
    return false;
  } catch (const InputError&) {
    return true;
  }
  return false;
}

}  // namespace morphic::expression

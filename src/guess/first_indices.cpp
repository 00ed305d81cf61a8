#include "guess/first_indices.hpp"

#include <algorithm>

#include "morphic/core/error.hpp"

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

}  // namespace

std::pair<std::optional<std::int64_t>, std::optional<std::int64_t>> stated_range(const Condition& guard) {
  std::optional<std::int64_t> least;
  std::optional<std::int64_t> greatest;
  for (const Condition& part : both({}, guard).parts) {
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

void set_first_indices(Recurrence& sequences, std::int64_t by_default) {
  std::optional<std::int64_t> usual;
  for (const Sequence& sequence : sequences) {
    if (const auto first = stated_first(sequence)) usual = std::min(usual.value_or(INT64_MAX), *first);
  }
  for (Sequence& sequence : sequences) {
    sequence.first = stated_first(sequence).value_or(usual.value_or(by_default));
    if (sequence.first > most_initial)
      throw LimitError("a sequence must start at an index of at most 100000");
  }
}

}  // namespace morphic::expression

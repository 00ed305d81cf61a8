// The index at which each sequence starts is inferred from its initial terms, ranges and base cases.
#pragma once

#include "recursive_definitions/definition_parser.hpp"

namespace morphic::expression {

/// No initial term may have a greater index.
constexpr std::int64_t most_initial = 100'000;

/// Returns the least and greatest n that a guard's own comparisons with constants allow.
std::pair<std::optional<std::int64_t>, std::optional<std::int64_t>> stated_range(const Condition& guard);

/// A sequence starts at its first initial term or stated range, or where the others do, or at `by_default`.
void set_first_indices(RecursiveDefinition& sequences, std::int64_t by_default);

/// A base case is a rule without calls for a bounded range, such as `a(n) = n for 1 <= n <= 4`. This makes
/// the values of the base cases initial terms, to which no other rule applies, and tells whether there were
/// any. The first indices must then be set again.
bool make_base_cases_initial(RecursiveDefinition& sequences, const Budget& budget);

/// Tells whether the rules leave some term without a value, up to the end of the base cases.
bool fails_within_base_cases(const RecursiveDefinition& sequences, const Budget& budget);

}  // namespace morphic::expression

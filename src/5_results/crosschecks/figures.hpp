#pragma once

#include <functional>
#include <map>

#include "automatic_words/word_proofs.hpp"
#include "crosschecks/check.hpp"
#include "morphic/formula/formula.hpp"
#include "morphic/measure/complexity.hpp"

namespace morphic {

/// The suffix array is compared at every length up to this one.
constexpr std::int64_t sorted_range = 100'000;

/// One method's figures for an infinite word, as far as they are certain.
struct Figures {
  std::string method;
  Integer last_length;
  Integer last_period;
  /// The lengths to compare at: all of them, or those where something changes.
  std::function<std::vector<Integer>(const Integer& last)> lengths;
  std::function<Integer(const Integer&)> complexity;
  std::function<Integer(const Integer&)> right_special;
  /// As WordProofs::longest_factors. Unset for a method that gives no periods.
  std::function<std::map<Integer, std::optional<Integer>>(const Integer& last)> longest_factors;
};

/// The suffix array's, at every length up to 10^5 and at its breakpoints up to 10^7, or the graph's, up to
/// 10^100.
Figures engine_figures(const MorphicWord& word, Engine engine, const Budget& budget);
/// The formula engine's. With `stated`, the complexity is read from those rows and not from the table.
Figures formula_figures(const ComplexityTable& table, const std::optional<Formula>& stated);
/// They refer to `proofs`.
Figures proved_figures(WordProofs& proofs);

/// Right-special factors, complexity and periods, over the range that both cover.
/// A disagreement gives the first n and both values.
std::vector<Check> compare_figures(const Figures& a, const Figures& b);

/// Runs a comparison; what cannot be derived makes it not applicable.
Check attempt(Check check, const std::function<void(Check&)>& compare);

}  // namespace morphic

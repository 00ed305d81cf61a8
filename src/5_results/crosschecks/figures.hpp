// Each method's complexity, right-special factors and periods take one form, so that any two can be compared.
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
  /// This gives the lengths to compare at: all of them, or those where something changes.
  std::function<std::vector<Integer>(const Integer& last)> lengths;
  std::function<Integer(const Integer&)> complexity;
  std::function<Integer(const Integer&)> right_special;
  /// This answers as WordProofs::longest_factors does. It is unset for a method that gives no periods.
  std::function<std::map<Integer, std::optional<Integer>>(const Integer& last)> longest_factors;
};

/// The suffix array gives every length up to 10^5 and its breakpoints up to 10^7. The graph reaches 10^100.
Figures engine_figures(const MorphicWord& word, Engine engine, const Budget& budget);
/// With `stated`, the complexity is read from those rows and not from the table.
Figures formula_figures(const ComplexityTable& table, const std::optional<Formula>& stated);
/// The figures refer to `proofs`, which must outlive them.
Figures proved_figures(WordProofs& proofs);

/// The checks cover the range that both methods do. A disagreement gives the first n and both values.
std::vector<Check> compare_figures(const Figures& a, const Figures& b);

/// An InputError from the comparison makes the check not applicable.
Check attempt(Check check, const std::function<void(Check&)>& compare);

}  // namespace morphic

#pragma once

#include <functional>
#include <map>
#include <optional>
#include <vector>

#include "crosscheck/check.hpp"
#include "measure/constant_row.hpp"
#include "morphic/formula/formula.hpp"
#include "morphic/measure/complexity.hpp"
#include "paper/paper.hpp"
#include "proof/word_proofs.hpp"

namespace morphic {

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

/// The suffix array's, at every length up to 10^5, or the graph's, at its breakpoints up to 10^100.
Figures engine_figures(const MorphicWord& word, Engine engine, const Budget& budget);
/// The formula engine's. With `stated`, the complexity is read from those rows and not from the table.
Figures formula_figures(const ComplexityTable& table, const std::optional<Formula>& stated);
/// They refer to `proofs`.
Figures proved_figures(WordProofs& proofs);

/// Right-special factors, complexity and periods, over the range that both cover.
/// A disagreement gives the first n and both values.
std::vector<Check> compare_figures(const Figures& a, const Figures& b);

/// The four limits, `proved`. One that cannot be derived has an empty value, and the reason as its note.
ConstantRows proved_constants(WordProofs& proofs, std::size_t digits);
/// Compares a constant with its row among the measured ones, and takes that row's place unless it has no
/// value. If they disagree, neither stands.
Check adopt(const ConstantRow& proved, ConstantRows& measured);

using ReportCheck = std::function<void(const Check&)>;

/// The formula and its constants against the graph's measurements. Returns the constants that stand.
ConstantRows verify_formula(const MorphicWord& word, const ReportCheck& report, const Budget& budget);

/// Every comparison that applies to the word. Each is reported as soon as it is done. Automata get half the
/// time that is left, or 30 seconds if there is no limit; what they do not finish is not applicable. `save`
/// gets the proofs of a paper on the word. Returns the constants that stand.
ConstantRows verify(const MorphicWord& word, const ReportCheck& report, const Budget& budget,
                    const std::function<void(const Paper::Files&)>& save = {});

}  // namespace morphic

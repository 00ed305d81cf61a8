#pragma once

#include "crosschecks/figures.hpp"
#include "measures/constant_row.hpp"
#include "paper/paper.hpp"

namespace morphic {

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

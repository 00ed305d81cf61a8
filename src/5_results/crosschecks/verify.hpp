// Verification compares the formula, the suffix array, the CDAWG, proofs by automata and published results on
// one word. A constant on which two of them disagree is withdrawn.
#pragma once

#include "crosschecks/figures.hpp"
#include "measures/constant_row.hpp"
#include "paper/paper.hpp"

namespace morphic {

/// Proves the four limits by automata. One that cannot be derived has no value, and the reason as its note.
ConstantRows proved_constants(WordProofs& proofs, std::size_t digits);
/// Compares a constant with its row among the measured ones, and takes that row's place unless it has no
/// value. If they disagree, neither stands.
Check adopt(const ConstantRow& proved, ConstantRows& measured);

using ReportCheck = std::function<void(const Check&)>;

/// Compares the formula and its constants with the graph's measurements. Returns the constants that stand.
ConstantRows verify_formula(const MorphicWord& word, const ReportCheck& report, const Budget& budget);

/// Reports every comparison that applies to the word, as soon as it is done. Automata get half the time that
/// is left, or 30 seconds if there is no limit; what they do not finish is not applicable. `save` gets the
/// proofs of a paper on the word. Returns the constants that stand.
ConstantRows verify(const MorphicWord& word, const ReportCheck& report, const Budget& budget,
                    const std::function<void(const Paper::Files&)>& save = {});

}  // namespace morphic

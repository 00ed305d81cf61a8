// These functions certify a factor's list of return words (docs/methods.md, "Further measures").
#pragma once

#include "morphic_words/factor_recurrence.hpp"
#include "plan/plan.hpp"

namespace morphic {

/// The length n is positive. The result is empty if the factors are not certified, or are too many.
std::optional<FactorRecurrence> factor_recurrence(const MorphicWord& word, const Sample& sample,
                                                  const Integer& n);

/// Once all factors of the resulting length are certified, the sample has all return words of this one.
Integer length_for_returns(const Occurrences& found, const Integer& n, const Sample& sample);

/// `transient` is set for a factor that occurs finitely often: a prefix that long has all its occurrences.
bool has_all_returns(const Occurrences& found, const Integer& n, const Sample& sample,
                     const std::optional<Integer>& transient);

}  // namespace morphic

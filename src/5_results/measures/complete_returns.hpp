// What is needed to certify the return words of an infinite word's factors.
#pragma once

#include "morphic_words/factor_recurrence.hpp"
#include "plan/plan.hpp"

namespace morphic {

/// Of the infinite word's factors of a positive length. Nothing if the sample does not certify them, or they
/// are too many.
std::optional<FactorRecurrence> factor_recurrence(const MorphicWord& word, const Sample& sample,
                                                  const Integer& n);

/// If all factors of this length are certified, a factor of length n has no return words but those in the
/// sample.
Integer length_for_returns(const Occurrences& found, const Integer& n, const Sample& sample);

/// Whether the infinite word's factor is shown to have no return words but those in the sample.
bool has_all_returns(const Occurrences& found, const Integer& n, const Sample& sample,
                     const std::optional<Integer>& transient);

}  // namespace morphic

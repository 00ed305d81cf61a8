#include "measures/complete_returns.hpp"

#include "measures/size_checks.hpp"

namespace morphic {

std::optional<FactorRecurrence> factor_recurrence(const MorphicWord& word, const Sample& sample,
                                                  const Integer& n) {
  const Integer length = sample.sampled_length(n);
  if (!sample.periodic && sample.provenance.status(n) == Status::observed) return std::nullopt;
  if (total_length(sample.factors->first_occurrences(length)) > most_listed) return std::nullopt;
  std::vector<Integer> firsts;
  sample.factors->for_each_factor(length, [&](const Occurrences& found) { firsts.push_back(found.first); });
  return FactorRecurrence::of(word, length, firsts, sample.budget);
}

// A longer return word would start with a factor that the sample lacks.
Integer length_for_returns(const Occurrences& found, const Integer& n, const Sample& sample) {
  Integer longest = sample.source->size() - found.last + 1;
  for (const auto& [from, to] : found.returns()) longest = std::max(longest, to - from + n);
  return longest;
}

bool has_all_returns(const Occurrences& found, const Integer& n, const Sample& sample,
                     const std::optional<Integer>& transient) {
  if (sample.periodic) return true;
  return transient ? sample.source->size() >= *transient
                   : sample.provenance.status(length_for_returns(found, n, sample)) != Status::observed;
}

}  // namespace morphic

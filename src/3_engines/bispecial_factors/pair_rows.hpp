// Writes a set of pairs of lengths, such as periods with their repetitions, as few rows. Pairs that others
// outdo are left out. See docs/methods.md, "The rows".
#pragma once

#include "bispecial_factors/interleaving.hpp"

namespace morphic::bispecial {

/// A pair is outdone by one with at least its value, and with the same key or else with any key up to its
/// own.
enum class OutdoneBy { same_key, earlier_key };

/// Holds the pairs that no other outdoes.
class BestPairs {
 public:
  explicit BestPairs(OutdoneBy rule) : rule_(rule) {}

  void add(const Integer& key, const Integer& value);
  /// Returns the greatest value among the pairs that compete with this key, or -1.
  [[nodiscard]] Integer at(const Integer& key) const;
  [[nodiscard]] const std::map<Integer, Integer>& pairs() const { return pairs_; }
  [[nodiscard]] OutdoneBy rule() const { return rule_; }

 private:
  OutdoneBy rule_;
  std::map<Integer, Integer> pairs_;
};

/// The sequences' lengths are the keys, and need not increase from the start. Each has one more term than the
/// degree of the rounds, as a check.
std::vector<PairRow> pair_rows(BestPairs sporadic, std::vector<LengthSequence> sequences,
                               const Rounds& rounds, StepLimit& steps);
/// The result has no row if there are no pairs.
std::vector<PairRow> pair_rows(const std::map<Integer, Integer>& pairs);

/// Reads the rows' finite pairs with keys up to `last`.
BestPairs pairs_up_to(const std::vector<PairRow>& rows, OutdoneBy rule, const Integer& last);

}  // namespace morphic::bispecial

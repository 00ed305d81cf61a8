// Let r be the reciprocal of the marks' frequency in an indicator word. The weight of a factor is r times its
// marks, less its letters. From level to level, the weights of the blocks obey one linear recurrence, without
// its dominant root. docs/methods.md, "Discrepancy", has the argument.
#pragma once

#include <deque>
#include <map>

#include "algebra/eventual_sign.hpp"
#include "discrepancy/block_levels.hpp"

namespace morphic {

class PrefixWeights {
 public:
  /// Throws InputError if the factor does not recur, or has no positive frequency.
  PrefixWeights(const MorphicWord& word, const Word& factor, const Budget& budget);

  [[nodiscard]] const NormalForm& form() const { return form_; }
  [[nodiscard]] const Budget& budget() const { return budget_; }
  [[nodiscard]] const Algebraic& ratio() const { return ratio_; }
  [[nodiscard]] Algebraic weight(const Tally& tally) const {
    return ratio_ * Algebraic(tally.marks) - Algebraic(tally.letters);
  }
  /// This is the sign of the weight, found much faster.
  int sign(const Tally& tally);

  /// The recurrence holds from this level on, which is a multiple of the power.
  [[nodiscard]] std::size_t settled() const { return settled_; }
  /// After so many levels, the eigenvalues that are roots of unity have become 1.
  [[nodiscard]] std::size_t rotation() const { return rotation_; }
  /// Tells whether the growth rate is the only eigenvalue on or outside the unit circle, but for roots of
  /// unity.
  [[nodiscard]] bool is_contracting() const { return is_contracting_; }
  const Tallies& blocks(std::size_t level);

  /// A progression takes every `stride`-th level, for a multiple of the power. It may add a constant term.
  class Progression {
   public:
    /// The sequence of tallies is given as a function of its index.
    using Sequence = std::function<Tally(std::size_t)>;

    Progression(Polynomial recurrence, const Algebraic& ratio);

    /// So many first terms determine a sequence.
    [[nodiscard]] std::size_t order() const { return recurrence_.size() - 1; }
    [[nodiscard]] const Polynomial& recurrence() const { return recurrence_; }
    /// These describe the sequence's weights. Each term must be a difference of two prefixes of the word.
    std::optional<Tail> tail(const Sequence& sequence);
    std::optional<Trend> trend(const Sequence& sequence);
    std::optional<Asymptotics::Remainder> remainder(const Sequence& sequence);
    /// The weights' limit, if they have one, is the weight of the result over divisor().
    [[nodiscard]] Tally scaled_limit(const Sequence& sequence) const;
    [[nodiscard]] const Integer& divisor() const { return divisor_; }

   private:
    /// The weights are the first list less -r times the second.
    [[nodiscard]] std::pair<Terms, Terms> terms_of(const Sequence& sequence) const;

    Polynomial recurrence_;
    Algebraic factor_;
    Asymptotics asymptotics_;
    bool cancels_;
    Polynomial filter_;  ///< It is the recurrence without its roots at 1, or 0 if there is none.
    Integer divisor_ = 0;
  };
  Progression& progression(std::size_t stride, bool adds_constant);

 private:
  void find_recurrence(const Matrix& matrix);

  NormalForm form_;
  Budget budget_;
  Budget::Reservation memory_;
  std::uint64_t bytes_ = 0;
  Algebraic ratio_;
  Fraction near_ratio_;  ///< It is r rounded down.
  Polynomial recurrence_;
  std::size_t settled_ = 0;
  std::size_t rotation_;
  bool is_contracting_ = true;
  std::deque<Tallies> blocks_;
  std::map<std::pair<std::size_t, bool>, Progression> progressions_;
};

}  // namespace morphic

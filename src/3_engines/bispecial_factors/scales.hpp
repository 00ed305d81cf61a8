// The weights of the derived words' letters grow by a ratio Λ in each lap of levels. The scale of a length is
// its limit over the powers of Λ. This header finds scales exactly, and bounds how far lengths stray from
// them, with no regard to the rounds in which their exact values repeat. See docs/methods.md, "Scales".
#pragma once

#include "algebra/eventual_sign.hpp"
#include "derived_words/common_extension.hpp"

namespace morphic::bispecial {

/// The weights of the letters other than 0, taken so many levels apart, obey the recurrence from a level on.
struct WeightRecurrence {
  Polynomial recurrence;
  std::size_t start;
};
WeightRecurrence weight_recurrence(SAdicRepresentation& s_adic, std::size_t levels, StepLimit& steps);

/// Checks that the last term, one more than the degree, obeys the recurrence as the argument says, and drops
/// it.
void confirm_recurrence(const Polynomial& recurrence, Terms& terms);

class Scales {
 public:
  /// Throws LimitError if no root dominates.
  Scales(SAdicRepresentation& s_adic, const Algebraic& growth_rate, StepLimit& steps);

  std::size_t levels;  ///< A lap has this many levels, in whole cycles.
  std::size_t start;   ///< Lap 0 begins at this level. The weights obey the recurrence from lap to lap.
  Polynomial recurrence;
  Algebraic ratio;  ///< This is Λ, if possible in the field of the word's growth rate.

  /// The scales are those of level k's place in its lap, up to one positive factor. The letter 0 has none.
  const Algebraic& of_letter(std::size_t k, Symbol letter);
  Algebraic of_word(std::size_t k, const Runs& word);
  Algebraic of_counts(std::size_t k, const std::vector<std::uint64_t>& counts);
  /// This sums words of the levels k - 1, k - 2, ... Those from `repeated` on fill whole laps, and repeat for
  /// ever.
  Algebraic of_descent(std::size_t k, const std::vector<const Runs*>& words, std::size_t repeated);
  Algebraic of_common_extension(std::size_t k, CommonExtension& common, CommonExtension::Pair letters);

  /// Returns the level of lap 0 that has the same place as the one just below level k.
  [[nodiscard]] std::size_t below(std::size_t k) const { return start + (k - start + levels - 1) % levels; }

  /// A length that is taken t laps above level k, and divided by Λ^t, differs from its own value by at most
  /// this.
  struct Drift {
    std::vector<Integer> of_letters;
    Integer of_extensions;  ///< This holds for every common extension, and for the overhang.
  };
  const Drift& drift(std::size_t k);

 private:
  [[nodiscard]] Terms terms_of(std::size_t k, Symbol letter) const;
  [[nodiscard]] std::vector<Integer> drift_of_letters(std::size_t lap) const;
  void start_drifts();

  SAdicRepresentation* s_adic_;
  StepLimit* steps_;
  std::unique_ptr<Asymptotics> asymptotics_;
  std::optional<LeadingCoefficient> leading_;
  std::vector<Algebraic> inverses_;  ///< These are the powers of 1/Λ.
  std::map<std::pair<std::size_t, Symbol>, Algebraic> letters_;
  std::map<std::size_t, std::map<Runs, Algebraic>>
      words_;                                ///< Each level of lap 0 has the scales found so far.
  std::map<std::size_t, Algebraic> series_;  ///< For n laps, this is the sum of all the powers of Λ^-n.
  std::vector<Asymptotics::Remainder> deviations_;
  std::deque<Drift> drifts_;
};

}  // namespace morphic::bispecial

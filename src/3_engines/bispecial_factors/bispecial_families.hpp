#pragma once

#include "bispecial_factors/extended_images.hpp"
#include "bispecial_factors/rounds.hpp"
#include "maximal_repeats/complexity_steps.hpp"

namespace morphic::bispecial {

/// What a maximal repeat of length n does to the complexity table.
struct Effect {
  FactorCounts change;  ///< From n to n + 1.
  bool is_bispecial = false;

  friend bool operator==(const Effect&, const Effect&) = default;
};

/// `count` repeats whose lengths are evenly spaced. If there are several, they change no count.
struct Repeat {
  Integer first;
  Integer last;
  Integer count;
  Effect effect;
};

/// Infinitely many of those. Both sequences obey the recurrence, and increase.
struct Family {
  Terms firsts;
  Terms lasts;
  Integer count;
  Effect effect;
};

/// The maximal repeats of an infinite word that have any effect.
struct Repeats {
  FactorCounts at_zero;  ///< At length 0.
  std::vector<Repeat> sporadic{};
  std::vector<Family> families{};
  Polynomial recurrence{};
  double digits_per_term = 0;  ///< What a family's lengths gain in the long run.
};

/// All of them, from a tower that repeats. Throws LimitError if they are no finite union of families.
Repeats all_repeats(SAdicRepresentation& s_adic, ExtendedImages& images, const Rounds& rounds,
                    StepLimit& steps);

/// Those up to a length, from the tower of a prefix that holds all factors that are longer by two.
Repeats repeats_up_to(const Integer& longest, SAdicRepresentation& s_adic, StepLimit& steps);

}  // namespace morphic::bispecial

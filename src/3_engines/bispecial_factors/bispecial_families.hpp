// This header lists the lengths of all bispecial factors of a word, which are its maximal repeats. Finitely
// many are sporadic, and the rest fall into finitely many families that obey one linear recurrence. See
// docs/methods.md, "Families".
#pragma once

#include "bispecial_factors/bispecial_generation.hpp"
#include "bispecial_factors/rounds.hpp"
#include "maximal_repeats/complexity_steps.hpp"

namespace morphic::bispecial {

/// A maximal repeat of length n has this effect on the complexity table.
struct Effect {
  FactorCounts change;  ///< This is the change from n to n + 1. That of the slope is the bilateral order.
  bool is_bispecial = false;
  std::int64_t palindromes = 0;  ///< For a palindrome w, this is the number of palindromes awa, less one.

  friend bool operator==(const Effect&, const Effect&) = default;
};

/// The `count` repeats have evenly spaced lengths. If there are several, they change no count of factors.
struct Repeat {
  Integer first;
  Integer last;
  Integer count;
  Effect effect;
};

/// A family has one `Repeat` in each round. Both sequences obey the recurrence, and increase.
struct Family {
  Terms firsts;
  Terms lasts;
  Integer count;
  Effect effect;
};

/// Only the maximal repeats that have an effect are listed.
struct Repeats {
  FactorCounts at_zero;
  std::vector<Repeat> sporadic{};
  std::vector<Family> families{};
  Polynomial recurrence{};
  double digits_per_term = 0;  ///< A family's lengths gain this many digits in the long run.
};

/// After so many whole rounds down, each descendant of an initial bispecial factor has a type that a round
/// keeps.
std::size_t rounds_to_loops(ExtendedImages& images, const Rounds& rounds, StepLimit& steps);

/// The levels must repeat. Throws LimitError if the repeats are no finite union of families.
Repeats all_repeats(SAdicRepresentation& s_adic, ExtendedImages& images, const Rounds& rounds,
                    StepLimit& steps);

/// The representation must have lengthening markers, or be that of a prefix that holds all factors of length
/// `longest` + 2.
Repeats repeats_up_to(const Integer& longest, SAdicRepresentation& s_adic, StepLimit& steps);

}  // namespace morphic::bispecial

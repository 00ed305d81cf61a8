// A carry automaton adds and subtracts what the words on its tracks are worth, most significant digit first.
// After some digits, the sum is known up to what the remaining k digits add. That known part, as a function
// of k, obeys a linear recurrence, so a few of its values are the state. States that no remaining digits
// could balance are dropped. If the recurrence is a Pisot number's, finitely many are left (Frougny and
// Solomyak 1996; Carton, Couvreur, Delacourt and Ollinger 2024). See docs/methods.md, "Proofs by automata".
#pragma once

#include "algebra/polynomial.hpp"
#include "automata/automaton.hpp"

namespace morphic {

/// A word is worth the number of words before it, in radix order, that end in a marked state.
struct Addend {
  int sign;
  std::vector<bool> marked;
};

/// The addend is the number that a word stands for: all states that accept are marked.
Addend value_of_words(const Automaton& valid, int sign);

/// Returns the least linear recurrence that each addend's counts of words of each length obey, from every
/// state of the automaton.
Polynomial counting_recurrence(const Automaton& automaton, const std::vector<Addend>& addends);

/// A sum has one addend for each track.
using TrackSum = std::vector<Addend>;

struct Carries {
  /// It accepts where the first sum is 0. Labels differ where any other sum does. It may miss some of the
  /// tuples, which the caller has to rule out.
  Automaton automaton;
  std::size_t labels = 0;
};

/// Each track is read by an automaton whose language is that of `track`. Throws InputError, with a reason
/// that calls the addends `what`, where no finite automaton is to be expected. That includes having more
/// than `most_doubtful` states, if the recurrence has roots on the unit circle.
Carries carry_automaton(const Track& track, const std::vector<const Automaton*>& readers,
                        const std::vector<TrackSum>& sums, std::string_view what, std::size_t most_doubtful,
                        const Budget& budget);

}  // namespace morphic

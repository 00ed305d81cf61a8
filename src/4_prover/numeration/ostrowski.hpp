// Ostrowski numeration systems and negative bases get their automata from the recurrence of their places.
#pragma once

#include "automata/automaton.hpp"

namespace morphic {

/// The place values are Q(0) = 1 and Q(k+1) = c(k) Q(k) + e Q(k-1), with Q(-1) = 0 and c eventually periodic.
struct Places {
  std::vector<int> factors;  ///< c(0), c(1), ...
  std::size_t period;        ///< The last so many of them repeat.
  int e;

  /// Returns the places that can follow one, each as its index in `factors`.
  [[nodiscard]] std::vector<std::size_t> below(std::size_t place) const;
};

/// A digit at place k is worth `own` Q(k) + `earlier` Q(k-1), with the other sign at odd k if it alternates.
struct Summand {
  std::vector<int> digits;
  int own;
  int earlier = 0;
  bool alternates = false;
};

/// Accepts the msd words whose tracks add up to 0. It is right where each track's last k digits are worth at
/// most 2 Q(k) together. If a track alternates, the period is even.
Automaton zero_sums(const Places& places, const std::vector<Summand>& summands, const Budget& budget);

/// For e = 1, the digit at place k is at most c(k), and is followed by 0 if it is c(k). So the last is less.
Automaton ostrowski_words(const Places& places, const Budget& budget);

}  // namespace morphic

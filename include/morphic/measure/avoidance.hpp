// This header decides whether a word avoids ordinary, abelian, k-abelian or additive powers, and lists them
// where they are finitely many (docs/avoiding.md).
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "morphic/measure/subject.hpp"

namespace morphic {

/// A pattern says which factors count as powers.
struct PowerPattern {
  enum class Kind { ordinary, abelian, additive };

  Fraction exponent{2, 1};  ///< Only an ordinary power may have a fractional one.
  bool exceeds = false;     ///< An ordinary power must pass the exponent, as in 7/3+.
  Kind kind = Kind::ordinary;
  std::size_t k = 1;  ///< The blocks of an abelian power hold each word of up to k letters equally often.
  /// An additive power sums these vectors, one for each letter. Without them a letter weighs its own value.
  std::vector<std::vector<Integer>> weights{};
  Integer min_period = 1;
};

/// The period of a power is the length of each of its blocks.
struct PowerOccurrence {
  Integer position;
  Integer period;
  Integer length;
};

struct Avoidance {
  enum class Count { unknown, finite, infinite };

  bool avoids = true;
  Status status = Status::observed;
  /// This power ends first, and is the shortest that ends there. It is unset if it lies out of reach.
  std::optional<PowerOccurrence> first{};
  Count count = Count::unknown;
  /// These are the first occurrences of the different powers, in the order of their ends. They are all there
  /// if the count is finite, and otherwise only those among the first letters.
  std::vector<PowerOccurrence> distinct{};
  std::string note{};  ///< This says what was left open, and why.
};

struct AvoidanceOptions {
  /// If this is false, a word that has a power gets its count only where that takes a moment.
  bool insists_on_count = true;
  Budget
      budget{};  ///< Where no proof is found, the search takes most of the time limit, or else some seconds.
};

/// Throws InputError if the pattern makes no sense, or does not fit the word's letters.
Avoidance find_powers(const Subject& subject, const PowerPattern& pattern,
                      const AvoidanceOptions& options = {});

}  // namespace morphic

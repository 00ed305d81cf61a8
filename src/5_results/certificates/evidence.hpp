// Gathers the evidence that check.py reads, in the format that docs/certifying.md describes. Each function
// throws LimitError, with a reason that speaks of the word as "it", if there is none that the checker would
// accept.
#pragma once

#include <nlohmann/json.hpp>

#include "bispecial_factors/shortest_returns.hpp"
#include "bispecial_factors/theorem.hpp"

namespace morphic::certificates {

using Json = nlohmann::ordered_json;
using Parts = bispecial::Theorem::Parts;

/// Integers are written as strings.
Json numbers(const std::vector<Integer>& values);

/// Returns the certificate's `word`.
Json rules_of(const MorphicWord& word);
/// Adds the levels, with the covers and bridges that tie them to the rules (Lemmas 1 to 3).
void add_derived_words(const MorphicWord& word, const Parts& parts, Json& evidence);

/// Adds the rounds (Lemma 6), and returns the level at which the families start.
std::size_t add_rounds(const Parts& parts, Json& evidence);
/// Adds the strides of the rows (Lemma 7), and returns the claim.
Json add_formula(const Formula& formula, const Parts& parts, Json& evidence);
/// Adds the number field and the ratio (Lemmas 8 and 9), and returns the level from which the margins are
/// narrow.
std::size_t add_scales(const Parts& parts, Json& evidence);
/// Returns the claim that a constant has this value.
Json constant_claim(const Algebraic& value);

/// The pairs at this level, and whole rounds higher, have exponents that tend to the critical one.
struct TightFamily {
  bispecial::MaximalPair pair;
  std::size_t level;
  Terms periods{};
  Terms borders{};
};
/// Adds the laws that keep those families below the exponent (Lemmas 11 to 14), and returns them.
std::vector<TightFamily> add_exponent(const Algebraic& exponent, std::size_t steady, const Parts& parts,
                                      Json& evidence);

}  // namespace morphic::certificates

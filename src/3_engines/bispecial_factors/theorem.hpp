#pragma once

#include "bispecial_factors/critical_exponent.hpp"
#include "bispecial_factors/formula_rows.hpp"

namespace morphic::bispecial {

/// Enough steps for any word that is worth waiting for.
constexpr std::uint64_t patient_steps = 1'000'000'000;

/// What is proved of an infinite word for all lengths. Each function throws LimitError where it reaches no
/// proof, with a reason that speaks of the word as "it".
class Theorem {
 public:
  /// All the functions together may take `most_steps`.
  Theorem(const MorphicWord& word, std::uint64_t most_steps, const Budget& budget);
  Theorem(const Theorem&) = delete;
  Theorem& operator=(const Theorem&) = delete;
  ~Theorem() = default;

  std::shared_ptr<const Repeats> repeats();
  Formula formula();
  ComplexityLimits complexity_limits();
  /// The word is not eventually periodic.
  Exponents exponents(std::size_t digits);
  /// Likewise. Nothing if it is infinite.
  std::optional<Algebraic> recurrence_quotient();

 private:
  const SecondDifferences& differences();

  StepLimit steps_;
  // Unset for an eventually periodic word.
  std::optional<SAdicRepresentation> s_adic_;
  std::optional<ExtendedImages> images_;
  std::optional<Rounds> rounds_;

  std::shared_ptr<const Repeats> repeats_;
  std::optional<SecondDifferences> differences_;
};

/// The repeats up to a length, from a prefix that is shown to hold them. This serves unbounded powers too.
struct PrefixRepeats {
  std::shared_ptr<const Repeats> repeats;
  Integer prefix_length;
};

PrefixRepeats repeats_in_prefix(const MorphicWord& word, const Integer& longest, std::uint64_t most_steps,
                                const Budget& budget);

}  // namespace morphic::bispecial

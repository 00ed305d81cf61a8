// The method starts here. A theorem derives a word once, and proves from its bispecial factors its
// complexity, exponents and recurrence quotient. See docs/methods.md, "The formula".
#pragma once

#include "bispecial_factors/cassaigne_differences.hpp"
#include "bispecial_factors/complexity_limits.hpp"
#include "bispecial_factors/critical_exponent.hpp"
#include "bispecial_factors/formula_rows.hpp"
#include "bispecial_factors/longest_returns.hpp"
#include "bispecial_factors/palindrome_theorem.hpp"

namespace morphic::bispecial {

/// These steps suffice for any word that is worth waiting for.
constexpr std::uint64_t patient_steps = 1'000'000'000;

/// Each function throws LimitError where it reaches no proof, with a reason that speaks of the word as "it".
class Theorem {
 public:
  /// The derivation may take `most_steps`. All the functions together then get five times that, up to the
  /// patient steps.
  Theorem(const MorphicWord& word, std::uint64_t most_steps, const Budget& budget);
  Theorem(const Theorem&) = delete;
  Theorem& operator=(const Theorem&) = delete;

  /// Such a word has unbounded powers, and only its counts of factors and of special factors are proved.
  [[nodiscard]] bool has_lengthening_markers() const { return s_adic_ && s_adic_->marker_memory() > 0; }

  std::shared_ptr<const Repeats> repeats();
  /// Without `counted`, the rows are those of the complexity. Palindromes are not counted here.
  Formula formula(std::optional<Counted> counted = {});
  ComplexityLimits complexity_limits();
  /// The word must not be eventually periodic.
  Exponents exponents(std::size_t digits);
  /// The word must not be eventually periodic. See longest_reaching.
  std::optional<Integer> longest_repetition(const Fraction& exponent, bool exceeds);
  /// The word must not be eventually periodic. The result is empty if the quotient is infinite.
  std::optional<Algebraic> recurrence_quotient();
  /// The word must not be eventually periodic. The result is empty if it is not uniformly recurrent.
  std::optional<std::vector<PairRow>> recurrence_formula();
  /// The word must not be eventually periodic, and the exponent must be at least 2.
  std::vector<PairRow> periods_formula(const Fraction& exponent);
  /// The word must not be eventually periodic. The result is empty if only finitely many palindromes recur.
  const std::optional<PalindromeTheorem>& palindromes();
  /// The word must not be eventually periodic. The result is empty if the palindromic defect is infinite.
  std::optional<Integer> defect();

  /// A certificate is read off these.
  struct Parts {
    SAdicRepresentation* s_adic;
    ExtendedImages* images;
    Scales* scales;
    const Rounds* rounds;
    StepLimit* steps;
  };
  Parts parts();

 private:
  const Rounds& rounds();
  void require_bounded_powers() const;
  LongestReturns& longest_returns();
  /// Under unbounded powers, these are only the repeats that change some count of factors.
  std::shared_ptr<const Repeats> changing_repeats();

  MorphicWord word_;
  StepLimit steps_;
  // These three are unset for an eventually periodic word.
  std::optional<SAdicRepresentation> s_adic_;
  std::optional<ExtendedImages> images_;
  std::optional<Scales> scales_;

  std::optional<LongestReturns> returns_;
  std::optional<std::optional<PalindromeTheorem>> palindromes_;
  std::optional<Rounds> rounds_;  ///< Only the formula needs these.
  std::shared_ptr<const Repeats> repeats_;
};

/// Finds the repeats up to a length in a word with unbounded powers, whatever its complexity.
std::shared_ptr<const Repeats> repeats_along_runs(const MorphicWord& word, const Integer& longest,
                                                  std::uint64_t most_steps, const Budget& budget);

struct PrefixRepeats {
  std::shared_ptr<const Repeats> repeats;
  Integer prefix_length;
};

/// Finds the repeats up to a length in a prefix that is shown to hold them. Unbounded powers are allowed.
PrefixRepeats repeats_in_prefix(const MorphicWord& word, const Integer& longest, std::uint64_t most_steps,
                                const Budget& budget);

}  // namespace morphic::bispecial

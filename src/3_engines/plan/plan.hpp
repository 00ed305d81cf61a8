// The plan picks the engine and the prefix for every measure. See docs/methods.md, "The plan".
#pragma once

#include "bispecial_factors/bispecial_families.hpp"
#include "maximal_repeats/factor_source.hpp"
#include "morphic/measure/subject.hpp"

namespace morphic {

/// A sample is the indexed finite word that stands for a subject. An eventually periodic subject is indexed
/// only for a few periods: beyond `settled`, longer factors behave alike until the end of the word comes
/// near. `omitted` counts the letters left out, and is unset for an infinite word.
struct Sample {
  struct Periodic {
    Integer period;
    Integer settled;
    std::optional<Integer> omitted;
  };

  std::unique_ptr<RepeatSource> source;
  Provenance provenance;
  std::optional<Periodic> periodic{};
  std::uint64_t work = 0;                   ///< The graph took this many steps.
  Budget budget{};                          ///< What is derived from the sample is charged to this.
  std::unique_ptr<FactorSource> factors{};  ///< Only take_factors() sets this.

  /// The length at which the sample's factors behave as the subject's do at `length`.
  [[nodiscard]] Integer sampled_length(const Integer& length) const;
  /// A maximal repeat of the sample stands for one of this length in the subject. The result is empty if it
  /// reaches the end of the sample in a periodic tail that never ends.
  [[nodiscard]] std::optional<Integer> true_length(const Integer& repeat_length) const;
};

/// The effort says how hard to try for a prefix that certifies what was asked.
enum class Effort {
  quick,     ///< Settle for what a fraction of a second reaches.
  thorough,  ///< Settle for what some seconds reach.
  exact,     ///< Settle only if the prefix is out of all proportion; otherwise reach it or throw LimitError.
};

/// Indexes a finite subject, or a prefix of an infinite one that holds all its factors of length
/// `factor_length`. If it settles for a shorter prefix, the provenance says how far that is certified.
Sample take_sample(const Subject& subject, const Integer& factor_length, const MeasureOptions& options,
                   Effort effort = Effort::exact);

/// Takes a sample that has `factors`, and so is never a run-length suffix array. An infinite word is indexed
/// for at least `letters`, if the effort allows.
Sample take_factors(const Subject& subject, const Integer& factor_length, const MeasureOptions& options,
                    Effort effort = Effort::exact, const Integer& letters = 0);

/// Some figures depend on factors whose length shows only in the sample. This takes ever longer samples after
/// the first, until the length that `needs` gives is certified, or no more can be.
Sample take_enough_factors(Sample first, const Subject& subject,
                           const std::function<Integer(const Sample&)>& needs, const MeasureOptions& options,
                           Effort effort, const Integer& letters = 0);

/// A prefix serves the measures that need no index. It is a grammar, unless it was read from a file or the
/// suffix array was asked for, which stands for reading every letter.
struct Prefix {
  TextPtr text;
  Provenance provenance;
};

/// The prefix has the subject's factors of up to `factor_length` letters, or as far as its provenance says.
Prefix take_prefix(const Subject& subject, const Integer& factor_length, const MeasureOptions& options,
                   Effort effort = Effort::exact);

/// A formula gets this many steps before it is given up.
std::uint64_t formula_steps(Effort effort);

/// Whether the complexity up to `last` is to be tried with the formula before any index. Nothing is derived.
bool prefers_formula(const Subject& subject, const Integer& last, const MeasureOptions& options);

/// The formula engine has this in place of a sample.
struct Derived {
  std::shared_ptr<const bispecial::Repeats> repeats;
  Provenance provenance;
};

/// Derives what the complexity up to `last` needs. The result is empty if the plan prefers an index, or if
/// the formula fails. A formula that was asked for by name throws LimitError instead of failing quietly.
std::optional<Derived> take_formula(const Subject& subject, const Integer& last,
                                    const MeasureOptions& options, Effort effort = Effort::exact);

}  // namespace morphic

#pragma once

#include "guessing/candidate_systems.hpp"
#include "guessing/myhill_nerode.hpp"
#include "recursive_definitions/definition_terms.hpp"

namespace morphic {

struct Guessed {
  SystemPtr system;
  std::string rules;
  std::vector<Dfao> automata;  ///< One for each sequence. Those of a proof are functions.
  std::size_t terms = 0;
  std::string script{};
};

/// Guesses the synchronized automata, calls them by the `names`, and runs the induction. Where that fails,
/// its counterexample sets how many terms the next guess gets. The system that is cheapest to try
/// always goes next. Throws LimitError if no guess survives.
Guessed guess_and_prove(RecurrenceTerms& terms, const std::vector<std::string>& names,
                        std::vector<Candidate>& candidates, std::size_t first_count = 512);

/// The smallest automaton that the terms settle in a known system, or else the first in another. Throws
/// InputError if there is none. The first `padding` terms only fill the indices before the data, and no count
/// includes them.
Guessed fit_terms(std::span<const std::int64_t> terms, GuessKind kind, std::vector<Candidate>& candidates,
                  std::size_t padding = 0);

/// For candidate_systems, if the options name none: some thousands of terms of each sequence, from its first
/// index.
std::vector<std::vector<std::int64_t>> sample_terms(RecurrenceTerms& terms, const GuessOptions& options);

}  // namespace morphic

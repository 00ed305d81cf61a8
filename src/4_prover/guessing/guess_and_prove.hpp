// Automata are guessed from ever more terms until an induction proves them. Where it fails, its
// counterexample sets how many terms the next guess gets. See docs/methods.md, "Proofs by automata".
#pragma once

#include "guessing/candidate_systems.hpp"
#include "guessing/myhill_nerode.hpp"
#include "recursive_definitions/definition_terms.hpp"

namespace morphic {

struct Guessed {
  SystemPtr system;
  std::string rules;
  std::vector<Dfao> automata;  ///< Each sequence has one. Those of a proof are functions.
  std::size_t terms = 0;
  std::string script{};
};

/// The synchronized automata are called by the `names`. The system that is cheapest to try always goes next.
/// Throws LimitError if no guess survives.
Guessed guess_and_prove(DefinitionTerms& terms, const std::vector<std::string>& names,
                        std::vector<Candidate>& candidates, std::size_t first_count = 512);

/// Returns the smallest automaton that the terms settle in a known system, or else the first in another.
/// Throws InputError if there is none. The first `padding` terms only fill the indices before the data, and
/// no count includes them.
Guessed fit_terms(std::span<const std::int64_t> terms, GuessKind kind, std::vector<Candidate>& candidates,
                  std::size_t padding = 0);

/// Returns a few thousand first terms of each sequence for candidate_systems, unless a system is named.
std::vector<std::vector<std::int64_t>> sample_terms(DefinitionTerms& terms, const GuessOptions& options);

}  // namespace morphic

// An automaton is inferred from the terms at n = 0, 1, 2, ... by the Myhill-Nerode equivalence: two prefixes
// share a state if no continuation within the terms tells them apart. It fits the terms, but is not proved.
#pragma once

#include <optional>
#include <span>

#include "morphic/guess/guess.hpp"
#include "numeration/numeration_system.hpp"
#include "recursive_definitions/definition_terms.hpp"

namespace morphic {

/// Throws LimitError beyond max_term.
std::int64_t checked_term(const Integer& term);

constexpr std::size_t max_guessed_states = 3000;

/// A function's automaton accepts (n, x), where x is the n-th term. A signed one accepts (n, x, y), where the
/// term is x - y, and x or y is 0.
inline bool is_signed(const Automaton& function) { return function.tracks.size() == 3; }
/// Tells the user how to read the signed automaton of a sequence.
std::string signed_note(std::string_view sequence);

struct Inference {
  /// It is minimal and fits every term, or unset if they do not suffice. A function has the labels 0 and 1.
  std::optional<Dfao> automaton;
  std::size_t states_seen = 0;
  /// So many terms follow every transition of those states as far as it took to tell them apart.
  std::int64_t terms_needed = 0;
};

/// A function with a negative term gets a signed automaton.
Inference infer(std::span<const std::int64_t> terms, GuessKind kind, const System& system,
                const Budget& budget, std::size_t most_states = max_guessed_states);

constexpr std::size_t max_guessing_terms = 8'000'000;

/// The terms that a function is inferred from grow in number with each attempt that they do not settle.
struct GrowingSample {
  std::size_t count;
  std::size_t most_terms = max_guessing_terms;
  std::size_t most_states = max_guessed_states;
  std::string failure{};  ///< It says why no further attempt is to be made, once that is so.

  /// Infers from `count` terms. If they do not suffice, it raises `count`, or sets `failure` at a limit.
  std::optional<Dfao> attempt(std::span<const std::int64_t> terms, const System& system,
                              const Budget& budget);
};

/// Turns a synchronized function into an automaton with output. Throws InputError if it is unbounded.
Dfao as_sequence(const Automaton& function, const System& system, const Budget& budget);

}  // namespace morphic

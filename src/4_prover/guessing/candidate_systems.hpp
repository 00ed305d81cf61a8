// The numeration systems to guess in are the Dumont-Thomas systems of the morphic words that the terms or
// their differences seem to be, the libraries' systems, and the built-in ones.
#pragma once

#include "core/source.hpp"
#include "morphic/guess/guess.hpp"
#include "morphic/logic/prover.hpp"
#include "numeration/numeration_system.hpp"

namespace morphic {

/// Each candidate has a prover that knows its system.
struct Candidate {
  Prover prover;
  SystemPtr system;
  std::string rules{};  ///< They are the rules of the system's word, if it has one.

  bool is_own = false;  ///< It has no name in Walnut or in a library.

  /// The label names the system in messages.
  [[nodiscard]] std::string label() const;
};

/// Tells whether the text is a Walnut system such as `msd_fib` or `3`, and not a WORD.
bool names_a_system(std::string_view text);

/// If the options name a system, it is the only candidate. A word's own system is called `own_name`.
std::vector<Candidate> candidate_systems(const GuessOptions& options, const std::string& own_name,
                                         const std::vector<std::vector<std::int64_t>>& sequences,
                                         const Warn& note = {});

}  // namespace morphic

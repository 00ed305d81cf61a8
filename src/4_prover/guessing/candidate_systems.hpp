#pragma once

#include <span>

#include "core/source.hpp"
#include "morphic/guess/guess.hpp"
#include "morphic/logic/prover.hpp"
#include "numeration/numeration_system.hpp"

namespace morphic {

/// A numeration system to guess in, with a prover that knows it.
struct Candidate {
  Prover prover;
  SystemPtr system;
  std::string rules{};  ///< Of its word, if it has one.

  bool is_own = false;  ///< It has no name in Walnut or in a library.

  /// For messages.
  [[nodiscard]] std::string label() const;
};

/// Whether the text is a Walnut system such as `msd_fib` or `3`, and not a WORD.
bool names_a_system(std::string_view text);

/// The system that the options name. Without one: those of the morphic words that the terms or their
/// differences are, the libraries', and the built-in ones. A word's own system is called `own_name`.
std::vector<Candidate> candidate_systems(const GuessOptions& options, const std::string& own_name,
                                         const std::vector<std::vector<std::int64_t>>& sequences,
                                         const Warn& note = {});

}  // namespace morphic

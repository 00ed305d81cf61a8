#pragma once

// Shallit's "Proof of Irvine's Conjecture via Mechanized Guessing", from the morphism and the recurrences
// alone. This is a worked example: nothing else in the library knows about these sequences.

#include "morphic/logic/prover.hpp"
#include "numeration/numeration_system.hpp"
#include "paper/paper.hpp"

namespace morphic {

/// experiments/proofs/irvine.txt
std::string_view irvine_script();

/// The first terms of g, A, B, Q or h, by the name of its automaton, each from its definition.
std::vector<std::int64_t> irvine_terms(const std::string& name, std::size_t count, const Budget& budget);

class IrvinePaper {
 public:
  /// Guesses gut, aa, bb, qq and hh.
  explicit IrvinePaper(const Budget& budget);

  /// The prover, with the system, the word and the guessed automata defined.
  Prover& prover() { return prover_; }
  /// Runs the script, one claim at a time. A warning, such as an empty hypothesis, counts against a claim.
  std::vector<PaperClaim> prove();
  /// Proposition 1 on the words, the Binet form, and the closed form of g.
  std::vector<PaperClaim> check_formulas();
  /// A Walnut library with the system, the word, the guesses and the script, by path.
  std::map<std::string, std::string> files();

 private:
  PaperClaim check_closed_form();

  Budget budget_;
  std::shared_ptr<std::string> warnings_ = std::make_shared<std::string>();
  Prover prover_;
  SystemPtr system_;
};

}  // namespace morphic

// Shallit's "Proof of Irvine's Conjecture via Mechanized Guessing" is proved again from the morphism and the
// recurrences alone. Nothing else in the library knows about these sequences. See docs/paper.md.
#pragma once

#include "morphic/logic/prover.hpp"
#include "numeration/numeration_system.hpp"
#include "paper/paper.hpp"

namespace morphic {

/// The script is experiments/proofs/irvine.txt, compiled in.
std::string_view irvine_script();

/// Computes the first terms of g, A, B, Q or h from its definition, given the name of its automaton.
std::vector<std::int64_t> irvine_terms(const std::string& name, std::size_t count, const Budget& budget);

class IrvinePaper {
 public:
  /// Guesses gut, aa, bb, qq and hh.
  explicit IrvinePaper(const Budget& budget);

  /// The prover has the system, the word and the guessed automata defined.
  Prover& prover() { return prover_; }
  /// Runs the script, one claim at a time. A warning, such as an empty hypothesis, counts against a claim.
  std::vector<PaperClaim> prove();
  /// Proves Proposition 1 on the words, the Binet form, and the closed form of g.
  std::vector<PaperClaim> check_formulas();
  /// The files form a Walnut library with the system, the word, the guesses and the script, by path.
  std::map<std::string, std::string> files();

 private:
  PaperClaim prove_closed_form();

  Budget budget_;
  std::shared_ptr<std::string> warnings_ = std::make_shared<std::string>();
  Prover prover_;
  SystemPtr system_;
};

}  // namespace morphic

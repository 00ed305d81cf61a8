// The factor complexity and the exponents of an automatic word are derived in first-order logic, with no code
// of the engines. See docs/methods.md, "Proofs by automata".
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "algebra/algebraic_number.hpp"
#include "morphic/logic/prover.hpp"
#include "numeration/automaton_values.hpp"

namespace morphic {

/// Each automaton is made on first use. Where something cannot be derived, InputError gives the reason.
class WordProofs {
 public:
  /// Throws InputError if the word has no automaton, or its system no adder.
  WordProofs(const MorphicWord& word, const Budget& budget);
  WordProofs(const WordProofs&) = delete;
  WordProofs& operator=(const WordProofs&) = delete;
  ~WordProofs() = default;

  [[nodiscard]] const System& system() const { return *system_; }
  [[nodiscard]] const Dfao& word() const { return word_; }

  Integer complexity(const Integer& n);
  Integer right_special(const Integer& n);
  /// A breakpoint is a length at which the slope or the number of right-special factors changes.
  std::vector<Integer> breakpoints(const Integer& last);
  /// Maps each least period of a square, up to `last`, to the length of its longest factor, if it has one.
  std::map<Integer, std::optional<Integer>> longest_factors(const Integer& last);

  /// Returns the liminf and the limsup of complexity(n)/n.
  std::pair<Algebraic, Algebraic> complexity_limits();

  struct Exponents {
    bool infinite = false;
    Algebraic asymptotic{};
    std::optional<Algebraic> critical{};  ///< It is unset if the supremum could not be pinned down.
  };
  Exponents exponents();

 private:
  struct Counted {
    Dfao counts;
    Dfao changes;  ///< Its output is the count's difference from the length before.
    std::optional<PartialSums> sums;
  };

  const Automaton& define(const std::string& name, const std::string& formula);
  Counted& count(const std::string& name, const std::string& formula);
  Counted& slopes();
  Counted& specials();
  void define_factors();
  void define_repetitions();

  Budget budget_;
  Prover prover_;
  SystemPtr system_;
  Dfao word_;
  std::map<std::string, std::shared_ptr<const Automaton>> defined_;
  std::map<std::string, Counted> counted_;
};

}  // namespace morphic

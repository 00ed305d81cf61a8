#pragma once

#include <map>
#include <optional>
#include <vector>

#include "algebra/algebraic_number.hpp"
#include "morphic/logic/prover.hpp"
#include "numeration/automaton_values.hpp"

namespace morphic {

/// The measures of a word, derived from its automaton by first-order logic. It shares no code with the
/// engines. Each automaton is made on first use. Where something cannot be derived, InputError gives the
/// reason.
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
  /// The lengths up to `last` at which the slope or the number of right-special factors changes.
  std::vector<Integer> breakpoints(const Integer& last);
  /// For each least period of a square, up to `last`, the length of its longest factor; nothing if that is
  /// unbounded.
  std::map<Integer, std::optional<Integer>> longest_factors(const Integer& last);

  /// The liminf and the limsup of complexity(n)/n.
  std::pair<Algebraic, Algebraic> complexity_limits();

  struct Exponents {
    bool infinite = false;
    Algebraic asymptotic{};
    std::optional<Algebraic> critical{};  ///< Unset if the supremum could not be pinned down.
  };
  Exponents exponents();

 private:
  /// A number for each length, and the lengths at which it changes.
  struct Counted {
    Dfao counts;
    Dfao changes;  ///< Outputs the difference from the length before.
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

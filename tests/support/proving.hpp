#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "first_order_logic/library.hpp"
#include "morphic/logic/prover.hpp"

namespace morphic::test {

/// A prover that keeps its warnings.
class Session {
 public:
  explicit Session(std::vector<std::filesystem::path> libraries = {}, const Budget& budget = {})
      : prover({std::move(libraries), [this](const std::string& warning) { warnings += warning + "\n"; },
                budget}) {}

  /// The result of the script's last command.
  ProofResult last(const std::string& script) { return prover.run(script).back(); }
  ProofResult eval(const std::string& formula) { return last("eval it \"" + formula + "\";"); }
  bool holds(const std::string& sentence) { return eval(sentence).kind == ProofResult::Kind::true_sentence; }

  /// Whether two Walnut files have the same digits and accept the same words, or give them the same outputs.
  bool same_automaton(const std::string& a, const std::string& b, bool with_outputs = false);

  std::string warnings;
  Prover prover;
};

/// The word that an automaton's tracks read for these numbers, with `padding` zeros more than they need.
std::vector<Symbol> tuple_word(const System& system, const std::vector<Integer>& values,
                               std::size_t padding = 0);

/// Returns a y with (n, y) accepted, if there is one.
std::optional<Integer> value_at(const Automaton& function, const Ranking& ranking, const Integer& n);

}  // namespace morphic::test

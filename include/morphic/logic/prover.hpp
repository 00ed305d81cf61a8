// The prover decides first-order statements about automatic words, written in Walnut's language, by the
// Büchi-Bruyère procedure. See docs/methods.md, "Proofs by automata".
#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>
#include "morphic/core/budget.hpp"
#include "morphic/word/morphic_word.hpp"

namespace morphic {

class Library;

/// Each command of a script gives one result.
struct ProofResult {
  enum class Kind {
    true_sentence,
    false_sentence,
    automaton,
    error,  ///< The command, or something that it uses, has a mistake.
    limit_reached,
  };

  std::string name;
  Kind kind = Kind::error;
  std::size_t states = 0;  ///< The dead state is not counted. It is 0 unless the result is an automaton.
  double seconds = 0;
  /// The detail is a false universal sentence's counterexample, a true existential one's witness, an open
  /// formula's first solutions, or the error's message.
  std::string detail;
  /// Gives the result as the text of a Walnut file. It is unset after an error.
  std::function<std::string()> walnut_file;
  bool is_word = false;  ///< The result is an automaton with output, and not a predicate.
  /// If set, gives further files by their paths in a folder of results: matrices, an export, or a new system.
  std::function<std::map<std::string, std::string>()> other_files{};
};

/// Runs scripts in Walnut's language, and remembers what they define. One object serves one thread.
class Prover {
 public:
  struct Options {
    /// These folders, in Walnut's layout, are searched in order and never written to.
    std::vector<std::filesystem::path> libraries{};
    /// It is called where a script probably does not say what was meant.
    std::function<void(const std::string&)> warn{};
    Budget budget{};
    bool minimal_matrices = false;  ///< The matrices of `eval NAME n "..."` are then rational, of least rank.
  };

  Prover();
  /// Throws InputError if a library is not a folder.
  explicit Prover(Options options);
  Prover(Prover&& other) noexcept;
  Prover& operator=(Prover&& other) noexcept;
  ~Prover();

  /// Defines the word `name` and its Dumont-Thomas system `msd_name`. Throws InputError if it has no DFAO.
  void define_word(const std::string& name, const MorphicWord& word);

  /// Runs each command and reports it as soon as it is done. An error does not stop the script; the end of
  /// the time does. `origin` names the script in messages, and `load` looks in its folder. Returns false
  /// after `exit`, or out of time.
  bool run(std::string_view script, const std::string& origin,
           const std::function<void(const ProofResult&)>& report);
  std::vector<ProofResult> run(std::string_view script);

  /// Gives, for each value of the free variable `by`, the number of solutions of a formula in its other free
  /// variables, or nothing if they are infinitely many. Throws InputError unless the variables are numbers
  /// read in one direction.
  std::function<std::optional<Integer>(const Integer&)> count(std::string_view formula,
                                                              const std::string& by);

  /// Replaces the budget for later commands.
  void set_budget(const Budget& budget);

 private:
  friend Library& library_of(Prover& prover);
  class Interpreter;
  std::unique_ptr<Interpreter> interpreter_;
};

}  // namespace morphic

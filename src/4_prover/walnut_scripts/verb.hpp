#pragma once

#include "first_order_logic/library.hpp"
#include "morphic/logic/prover.hpp"
#include "walnut_scripts/script.hpp"

namespace morphic {

/// A word or a predicate, for the commands that take both. A predicate's one output is 1.
struct Operand : Dfao {
  bool is_word;
};

/// One command of a script, as it runs.
class Call {
 public:
  Call(const ScriptCommand& script_command, const Source& script, Library& names,
       const Prover::Options& given, ProofResult& outcome)
      : command(script_command),
        source(script),
        library(names),
        options(given),
        result(outcome),
        fields(fields_of(script_command.arguments)) {}

  /// Names, and each `[...]` or `{...}` as one.
  static std::vector<std::string_view> fields_of(std::string_view arguments);

  /// Throws InputError, with the usage, unless there are that many fields.
  void require(std::size_t least, std::size_t most) const;
  [[noreturn]] void fail_usage() const;
  void warn(const std::string& message) const;
  [[nodiscard]] const Budget& budget() const { return library.budget(); }
  /// The arguments from one field up to another.
  [[nodiscard]] Source between(std::size_t first, std::size_t end) const;

  [[nodiscard]] Automaton predicate(std::size_t field) const;
  /// A predicate if it is written `$name`, or if there is no word of that name.
  [[nodiscard]] Operand operand(std::size_t field) const;

  /// Reports one that is defined already.
  void show(const Operand& operand);

  /// Defines the result's name, and reports it.
  void keep(Automaton automaton, std::shared_ptr<const PredicateParts> parts = nullptr);
  void keep(Dfao word);
  /// As a predicate it accepts where its output is not 0.
  void keep(Operand operand);

  const ScriptCommand& command;
  const Source& source;
  Library& library;
  const Prover::Options& options;
  ProofResult& result;
  std::vector<std::string_view> fields;
};

/// With the output 0 for every valid representation that has none, and none for the others.
Operand totalized(Operand operand, const Budget& budget);

struct Verb {
  std::string name;
  std::string usage;  ///< It has quotes if the command needs them.
  /// What its first name stands for afterwards. If the command fails, that name is unusable as each of these.
  std::vector<Library::Kind> defines;
  void (*run)(Call&);  ///< Null for those that the interpreter runs itself.
  bool reports = true;
};

using Verbs = std::vector<Verb>;

const Verbs& verbs();
/// Null if there is none.
const Verb* find_verb(std::string_view name);

}  // namespace morphic

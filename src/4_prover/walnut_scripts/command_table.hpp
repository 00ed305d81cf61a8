// Each of Walnut's commands has a row in one table, and runs on a Call, which holds its operands and result.
#pragma once

#include "first_order_logic/library.hpp"
#include "morphic/logic/prover.hpp"
#include "walnut_scripts/script.hpp"

namespace morphic {

/// An operand is a word or a predicate, for the commands that take both. A predicate's one output is 1.
struct Operand : Dfao {
  bool is_word;
};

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

  /// A field is a name, or a whole `[...]` or `{...}`.
  static std::vector<std::string_view> fields_of(std::string_view arguments);

  /// Throws InputError, with the usage, unless there are that many fields.
  void require(std::size_t least, std::size_t most) const;
  [[noreturn]] void fail_usage() const;
  void warn(const std::string& message) const;
  [[nodiscard]] const Budget& budget() const { return library.budget(); }
  /// Returns the text from one field up to another.
  [[nodiscard]] Source between(std::size_t first, std::size_t end) const;

  [[nodiscard]] Automaton predicate(std::size_t field) const;
  /// Throws InputError if the predicate is a sentence.
  [[nodiscard]] Automaton language(std::size_t field) const;
  /// The field is a predicate if it is written `$name`, or if there is no word of that name.
  [[nodiscard]] Operand operand(std::size_t field) const;

  /// Reports an automaton, and defines nothing.
  void show(const Operand& operand);

  /// Defines the result's name, and reports it.
  void keep(Automaton automaton, std::shared_ptr<const PredicateParts> parts = nullptr);
  void keep(Dfao word);
  /// A predicate is kept as accepting where its output is not 0.
  void keep(Operand operand);

  const ScriptCommand& command;
  const Source& source;
  Library& library;
  const Prover::Options& options;
  ProofResult& result;
  std::vector<std::string_view> fields;
};

/// The result outputs 0 for every valid representation that had no output, and nothing for the invalid ones.
Operand totalized(Operand operand, const Budget& budget);

struct WalnutCommand {
  std::string name;
  std::string usage;  ///< It has quotes if the command needs them.
  /// Its first name is one of these afterwards. If the command fails, that name is unusable as each of them.
  std::vector<Library::Kind> defines;
  void (*run)(Call&);  ///< It is null for the commands that the interpreter runs itself.
  bool reports = true;
};

using WalnutCommands = std::vector<WalnutCommand>;

/// Each of the files *_commands.cpp gives its rows.
WalnutCommands formula_commands();
WalnutCommands word_commands();
WalnutCommands language_commands();
WalnutCommands recoding_commands();
WalnutCommands inspection_commands();
WalnutCommands system_commands();

const WalnutCommands& walnut_commands();
/// The result is null if there is no such command.
const WalnutCommand* find_walnut_command(std::string_view name);

}  // namespace morphic

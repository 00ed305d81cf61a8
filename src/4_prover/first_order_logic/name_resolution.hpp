#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "first_order_logic/formula_syntax.hpp"
#include "first_order_logic/library.hpp"

namespace morphic {

/// What the names in a formula stand for.
struct Resolution {
  struct VariableInfo {
    std::string name;              ///< Empty for one that holds the value of an argument or a quotient.
    std::optional<Track> track{};  ///< How it is read: the first numeration system that it meets.
    bool conflicting = false;      ///< It meets another system too.
  };

  /// The free variables come first, in the order of their names, which is that of the result's tracks.
  std::vector<VariableInfo> variables;
  std::size_t free_count = 0;
  /// For a variable, a quantifier's variable, and a quotient.
  std::map<const Expr*, Variable> variable_of;
  /// For each argument of a call or index of a word, the variable that is passed.
  std::map<const Expr*, Variable> passed_for;
  /// For a call or a word, its automaton with any padding allowed, unless that would change an output.
  std::map<const Expr*, std::shared_ptr<const Automaton>> callees;
  std::map<const Expr*, std::shared_ptr<const Dfao>> words;

  /// Whether every variable is a number in one system, all read in one direction. Then the formula is about
  /// numbers, and may be rearranged. Otherwise it is about strings of digits, and is evaluated as written, as
  /// Walnut does.
  bool numeric = true;
  /// Some word is no function of a number. The formula is then not numeric.
  bool depends_on_padding = false;
};

/// Throws InputError at an unknown name or a misuse. Warns where one variable is read in two systems.
Resolution resolve(const Expr& formula, const Source& source, Library& library, const Warn& warn);

/// The variables of nested quantifiers of one kind, and their body. On strings, only those of the first.
std::pair<Variables, const Expr*> leading_quantifiers(const Expr& node, const Resolution& names);

/// Runs `action`, and points at the node in any InputError that it throws.
template <class Action>
auto at_node(const Source& source, const Expr& node, Action action) {
  try {
    return action();
  } catch (const InputError& error) {
    source.fail(node.offset, error.what());
  }
}

}  // namespace morphic

// Name resolution finds the variable or automaton behind each name in a formula, and each variable's system.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "first_order_logic/formula_syntax.hpp"
#include "first_order_logic/library.hpp"

namespace morphic {

struct Resolution {
  struct VariableInfo {
    std::string name;              ///< It is empty if the variable holds an argument's value or a quotient.
    std::optional<Track> track{};  ///< The variable is read in the first system that it meets.
    bool conflicting = false;      ///< It meets another system too.
  };

  /// The free variables come first, in the order of their names, which is that of the result's tracks.
  std::vector<VariableInfo> variables;
  std::size_t free_count = 0;
  /// Its keys are the nodes of variables, free or quantified, and of quotients.
  std::map<const Expr*, Variable> variable_of;
  /// Each argument of a call, and each index of a word, is passed in this variable.
  std::map<const Expr*, Variable> passed_for;
  /// The automaton of each call or word allows any padding here, unless that would change an output.
  std::map<const Expr*, std::shared_ptr<const Automaton>> callees;
  std::map<const Expr*, std::shared_ptr<const Dfao>> words;

  /// If every variable is a number in one system, all read in one direction, the formula may be rearranged.
  /// Otherwise it is about strings of digits, and is evaluated as written, as Walnut does.
  bool numeric = true;
  /// Some word is no function of a number, so that comparisons are made at each padding.
  bool depends_on_padding = false;
  /// Such a word may still stand in a comparison that computes an index, since that one holds with all
  /// leading zeros if it holds with some. These comparisons are numeric, and are compiled first.
  std::map<const Expr*, Relation> at_some_padding;
  /// These subformulas are numeric, although a word elsewhere makes the whole one about strings.
  std::set<const Expr*> numeric_parts;
};

/// Throws InputError at an unknown name or a misuse. Warns where one variable is read in two systems.
Resolution resolve(const Expr& formula, const Source& source, Library& library, const Warn& warn);

/// Adds the words whose outputs a term uses, but not those within their indices.
void collect_words(const Expr& term, std::vector<const Expr*>& words);

/// Returns the variables of nested quantifiers of one kind (on strings, of the first only), and their body.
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

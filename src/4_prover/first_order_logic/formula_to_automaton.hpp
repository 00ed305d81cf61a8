#pragma once

#include <optional>
#include <string>
#include <vector>

#include "first_order_logic/formula_syntax.hpp"
#include "first_order_logic/library.hpp"

namespace morphic {

/// A relation, with a name for each of its tracks.
struct NamedRelation {
  Automaton automaton;
  std::vector<std::string> names;
};

struct Compiled {
  /// On the free variables, in the order of their names.
  NamedRelation result;
  /// For a sentence that starts with quantifiers of one kind: the values that decide it, over those variables
  /// in the order written. They are witnesses of a true E, or counterexamples to a false A.
  std::optional<NamedRelation> deciding_values;
  std::shared_ptr<const PredicateParts> parts{};
  /// As in Walnut, `result` lacks the free variables that a sentence within the formula makes irrelevant.
  std::map<std::string, Track> absorbed{};
};

/// The automaton of a formula. Throws InputError at the place of a mistake, and LimitError naming the
/// subformula.
Compiled compile_formula(const Source& source, Library& library, const Warn& warn);

/// The result, on the absorbed variables too.
NamedRelation on_all_variables(const Compiled& compiled, const Budget& budget);

}  // namespace morphic

// The Büchi-Bruyère procedure turns a first-order formula into its minimal automaton, with a product for each
// connective and a projection for each quantifier. See docs/methods.md, "Proofs by automata".
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "first_order_logic/library.hpp"

namespace morphic {

struct NamedRelation {
  Automaton automaton;
  std::vector<std::string> names;
};

struct Compiled {
  /// Its tracks are the free variables, in the order of their names.
  NamedRelation result;
  /// If a sentence starts with quantifiers of one kind, these values of their variables, in the order
  /// written, decide it. They are witnesses of a true E, or counterexamples to a false A.
  std::optional<NamedRelation> deciding_values;
  std::shared_ptr<const PredicateParts> parts{};
  /// As in Walnut, `result` lacks the free variables that a sentence within the formula makes irrelevant.
  std::map<std::string, Track> absorbed{};
};

/// Throws InputError at the place of a mistake, and LimitError naming the subformula.
Compiled compile_formula(const Source& source, Library& library, const Warn& warn);

/// Returns the result with tracks for the absorbed variables too.
NamedRelation on_all_variables(const Compiled& compiled, const Budget& budget);

}  // namespace morphic

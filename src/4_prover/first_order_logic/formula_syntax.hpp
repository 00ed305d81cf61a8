#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "core/source.hpp"
#include "morphic/core/integer.hpp"

namespace morphic {

/// The height of a formula's tree. A chain such as a & b & c counts one level for each operator.
constexpr std::size_t max_formula_depth = 500;

enum class Op {
  // terms
  number,
  letter,
  variable,
  word,
  negative,
  add,
  subtract,
  multiply,
  divide,
  // formulas
  equal,
  not_equal,
  less,
  less_equal,
  greater,
  greater_equal,
  call,
  negation,
  reversal,
  conjunction,
  disjunction,
  exclusive_or,
  implication,
  equivalence,
  exists,
  for_all,
  infinitely_many,
};

/// A node of a formula in Walnut's language.
struct Expr {
  Op op;
  std::size_t offset;  ///< Of its operator or name, in the formula's text.
  std::size_t begin;
  std::size_t end;
  std::string system;  ///< In force at `offset`.
  std::string name{};  ///< Of a variable, word or called automaton.
  Integer number = 0;
  std::vector<Expr> arguments{};
  std::vector<Expr> bound{};  ///< A quantifier's variables.
  bool parenthesized = false;
  std::size_t height = 1;

  [[nodiscard]] bool is_formula() const { return op >= Op::equal; }
  [[nodiscard]] bool is_comparison() const { return op >= Op::equal && op <= Op::greater_equal; }
};

/// A macro's text, by name.
using MacroSource = std::function<std::optional<std::string>(const std::string&)>;

/// Throws InputError at the place of a syntax error. Warns where Walnut's grouping is not the usual one.
Expr parse_formula(const Source& source, const MacroSource& macros, const Warn& warn);

}  // namespace morphic

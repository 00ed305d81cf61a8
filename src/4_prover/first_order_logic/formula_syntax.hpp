// A first-order formula in Walnut's language is parsed into a syntax tree.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "core/source.hpp"
#include "morphic/core/integer.hpp"

namespace morphic {

/// This bounds the height of the tree. A chain such as a & b & c counts one level for each operator.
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

struct Expr {
  Op op;
  std::size_t offset;  ///< The node's operator or name stands here in the formula's text.
  std::size_t begin;
  std::size_t end;
  std::string system;  ///< This numeration system is in force at `offset`.
  std::string name{};  ///< It names a variable, a word or a called automaton.
  Integer number = 0;
  std::vector<Expr> arguments{};
  std::vector<Expr> bound{};  ///< A quantifier binds these variables.
  bool parenthesized = false;
  std::size_t height = 1;

  [[nodiscard]] bool is_formula() const { return op >= Op::equal; }
  [[nodiscard]] bool is_comparison() const { return op >= Op::equal && op <= Op::greater_equal; }
};

/// It gives a macro's text by its name.
using MacroSource = std::function<std::optional<std::string>(const std::string&)>;

/// Throws InputError at the place of a syntax error. Warns where Walnut's grouping is not the usual one.
Expr parse_formula(const Source& source, const MacroSource& macros, const Warn& warn);

}  // namespace morphic

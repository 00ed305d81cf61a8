// The comparisons and calls of a formula on natural numbers are evaluated at small values of its variables.
#pragma once

#include <unordered_map>

#include "first_order_logic/linear_terms.hpp"

namespace morphic {

struct SmallConstraint {
  std::vector<std::pair<Variable, std::int64_t>> terms;
  std::int64_t constant = 0;
  Constraint::Kind kind;

  /// Throws Point::TooLarge.
  explicit SmallConstraint(const Constraint& constraint);
};

class Point {
 public:
  /// A number left the range in which sums cannot overflow.
  struct TooLarge {};

  Point(const Resolution& names, Library& library, const Source& source);

  /// Tells whether every comparison and call in the formula can be evaluated.
  bool can_judge(const Expr& node);
  bool holds(const Expr& atom);
  [[nodiscard]] Comparison comparison_of(const Expr& node) const;

  std::vector<std::int64_t> values;  ///< Each variable has its value here.

 private:
  using Outputs = std::vector<std::int64_t>;

  std::optional<std::int64_t> value_of(const Expr& term, Outputs& outputs);
  bool satisfies(const Expr& node, const Outputs& outputs);
  const std::vector<SmallConstraint>& constraints_of(const Expr& node, const Outputs& outputs);
  Label label_of(const Expr& node);
  Label label_at(const Automaton& automaton, const Outputs& numbers);

  const Resolution* names_;
  Library* library_;
  Source source_;
  SystemPtr system_;
  std::unordered_map<std::int64_t, std::vector<Symbol>> digits_;
  /// The keys are a comparison or an argument, and the outputs of its words.
  std::map<const Expr*, std::map<Outputs, std::vector<SmallConstraint>>> constraints_;
};

}  // namespace morphic

#pragma once

#include <unordered_map>

#include "first_order_logic/linear_terms.hpp"

namespace morphic {

/// A linear constraint with small coefficients.
struct SmallConstraint {
  std::vector<std::pair<Variable, std::int64_t>> terms;
  std::int64_t constant = 0;
  Constraint::Kind kind;

  /// Throws Point::TooLarge.
  explicit SmallConstraint(const Constraint& constraint);
};

/// Small values for the variables of a formula on natural numbers, and the truth there of its comparisons and
/// calls.
class Point {
 public:
  /// A number left the range in which sums cannot overflow.
  struct TooLarge {};

  Point(const Resolution& names, Library& library, const Source& source);

  /// Whether it can judge every comparison and call in the formula.
  bool can_judge(const Expr& node);
  bool holds(const Expr& atom);
  [[nodiscard]] Comparison comparison_of(const Expr& node) const;

  std::vector<std::int64_t> values;  ///< By variable.

 private:
  using Outputs = std::vector<std::int64_t>;

  std::optional<std::int64_t> value_of(const Expr& term, Outputs& outputs);
  bool satisfies(const Expr& node, const Outputs& outputs);
  const std::vector<SmallConstraint>& constraints_of(const Expr& node, const Outputs& outputs);
  Label label_of(const Expr& node);

  const Resolution* names_;
  Library* library_;
  Source source_;
  SystemPtr system_;
  std::unordered_map<std::int64_t, std::vector<Symbol>> digits_;
  /// For a comparison or an argument, and the outputs of its words.
  std::map<const Expr*, std::map<Outputs, std::vector<SmallConstraint>>> constraints_;
};

}  // namespace morphic

// Conjunctions of relations on numbers are joined and projected in a cheap order, by bucket elimination.
#pragma once

#include <optional>
#include <vector>

#include "numeration/linear_constraints.hpp"

namespace morphic {

struct Conjunct {
  Relation relation;
  std::optional<Constraint> constraint{};  ///< It is kept where known, since it may bound a quantifier.
  bool negated = false;  ///< The relation's complement is meant, and is built only if it must be.
  bool leads = false;    ///< It is joined first.
};

using Conjuncts = std::vector<Conjunct>;

/// These are the parts of a predicate defined as a conjunction with linear constraints. A call gives those
/// back, so that they bound a quantifier as they would if they were written out.
struct PredicateParts {
  Conjuncts conjuncts;  ///< They are on the predicate's tracks, by position, and on `hidden`.
  Variables hidden;     ///< They are quantified existentially, and only constraints mention them.
};

class ConjunctionPlanner {
 public:
  explicit ConjunctionPlanner(Budget budget) : budget_(std::move(budget)) {}

  /// Starts from a small relation and adds, each time, the one that brings the fewest new tracks.
  [[nodiscard]] Relation join(Conjuncts conjuncts) const;
  /// Each variable is projected away as soon as the conjuncts that mention it are joined.
  [[nodiscard]] Relation eliminate(Conjuncts conjuncts, Variables quantified) const;

  /// Where it promises to pay, adds to a quantifier's body what its `context` says of the free variables.
  void narrow(Conjuncts& body, const Variables& bound, const Variables& hidden, Conjuncts& context) const;

 private:
  [[nodiscard]] Relation project(const Conjuncts& bucket, const Variables& projected) const;
  /// Returns the learner for "some t below a bound satisfies ...", if the bucket has that shape.
  [[nodiscard]] Method bounded_shortcut(const Conjuncts& bucket, Variable variable) const;
  /// Puts the bound for m in the relation "some t below m", which has m on the variable's track.
  [[nodiscard]] Automaton at_bound(const Relation& below, const Constraint& bound, Variable variable) const;

  Budget budget_;
};

}  // namespace morphic

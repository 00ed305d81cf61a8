#pragma once

#include "first_order_logic/conjunction.hpp"

namespace morphic {

/// A predicate that was defined as a conjunction with linear constraints. A call of it can give those back,
/// so that they bound a quantifier as they would if they were written out.
struct PredicateParts {
  Conjuncts conjuncts;  ///< On the predicate's tracks, by position, and on the `hidden` variables.
  Variables hidden;     ///< They are quantified existentially, and only constraints mention them.
};

}  // namespace morphic

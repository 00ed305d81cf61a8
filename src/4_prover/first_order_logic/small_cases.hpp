// A sentence may be settled without automata, by trying ever larger values of its variables. A quantifier is
// settled by one case that decides it, or by all cases up to a bound that its own body sets.
// See docs/methods.md, "Proofs by automata".
#pragma once

#include "first_order_logic/name_resolution.hpp"

namespace morphic {

struct Settled {
  bool holds;
  std::vector<std::int64_t> values;  ///< Those of the leading quantifiers are a witness or a counterexample.
};

/// The result is empty if about `steps` comparisons do not settle the sentence.
std::optional<Settled> try_small_cases(const Expr& sentence, const Resolution& names, Library& library,
                                       const Source& source, std::uint64_t steps);

}  // namespace morphic

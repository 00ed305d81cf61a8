#pragma once

#include "first_order_logic/name_resolution.hpp"

namespace morphic {

struct Settled {
  bool holds;
  std::vector<std::int64_t> values;  ///< By variable. Those of the leading quantifiers that decide it are a
                                     ///< witness or a counterexample.
};

/// Tries ever larger values of a sentence's variables, for about `steps` comparisons. A quantifier is settled
/// by one case that decides it, or by all cases up to a bound that its own body sets.
std::optional<Settled> try_small_cases(const Expr& sentence, const Resolution& names, Library& library,
                                       const Source& source, std::uint64_t steps);

}  // namespace morphic

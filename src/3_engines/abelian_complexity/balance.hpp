// The balance is the greatest difference in one letter's count between two factors of one length. It is
// searched for on the rules of the morphism. See docs/methods.md, "Further measures".
#pragma once

#include "morphisms/normal_form.hpp"

namespace morphic {

struct Balance {
  std::int64_t at_least = 0;
  bool is_exact = false;
};

/// The result is exact if the search ends within `steps`. For an irreducible Pisot morphism it is finite.
Balance search_balance(const NormalForm& form, std::uint64_t steps, const Budget& budget);

}  // namespace morphic

#pragma once

#include "morphisms/normal_form.hpp"

namespace morphic {

/// The greatest difference in one letter's count between two factors of one length.
struct Balance {
  std::int64_t at_least = 0;
  bool is_exact = false;
};

/// Exact if the search ends within `steps`, as it does sooner or later for an irreducible Pisot morphism.
Balance search_balance(const NormalForm& form, std::uint64_t steps, const Budget& budget);

}  // namespace morphic

// Two words of k letters or more are k-abelian equivalent if they begin with the same k - 1 letters, and hold
// each block of k letters equally often (Karhumäki, Saarela and Zamboni 2013).
#pragma once

#include <functional>

#include "morphic/core/integer.hpp"

namespace morphic {

/// These are the classes of the factors of one length.
struct AbelianClasses {
  std::uint64_t count = 0;
  /// The imbalance is the greatest difference in one letter's count. It has a meaning only for k = 1.
  Integer imbalance = 0;
};

using VisitClasses = std::function<void(const Integer& n, const AbelianClasses&)>;

}  // namespace morphic

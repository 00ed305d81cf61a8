// This header measures the k-abelian complexity and the imbalance (docs/methods.md, "Further measures").
#pragma once

#include <functional>

#include "morphic/measure/subject.hpp"

namespace morphic {

struct AbelianRow {
  Integer n;
  Integer abelian;    ///< The classes of k-abelian equivalence among the factors of length n.
  Integer imbalance;  ///< The greatest difference in one letter's count between two of those factors.
  Status status = Status::observed;
};

/// Visits the row of each length from `from` to `to`. Two words are k-abelian equivalent if each word of up
/// to k letters occurs equally often in both. Throws InputError if k is 0, and LimitError beyond 1000.
Provenance count_abelian_classes(const Subject& subject, const Integer& from, const Integer& to,
                                 std::size_t k, const std::function<void(const AbelianRow&)>& visit,
                                 const MeasureOptions& options = {});

}  // namespace morphic

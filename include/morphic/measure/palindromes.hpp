#pragma once

#include <functional>

#include "morphic/measure/subject.hpp"

namespace morphic {

/// The number of distinct palindromes of length n. The empty word is one.
struct PalindromeRow {
  Integer n;
  Integer palindromes;
  Status status = Status::observed;
};

/// Visits the row of each length from `from` to `to`.
Provenance count_palindromes(const Subject& subject, const Integer& from, const Integer& to,
                             const std::function<void(const PalindromeRow&)>& visit,
                             const MeasureOptions& options = {});

}  // namespace morphic

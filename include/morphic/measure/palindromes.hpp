// The palindromic complexity counts the distinct palindromes of each length, the empty word included. The
// method is in docs/methods.md, "Further measures".
#pragma once

#include <functional>

#include "morphic/measure/subject.hpp"

namespace morphic {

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

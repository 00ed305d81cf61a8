// A minimal forbidden word is no factor, but its proper factors are (docs/methods.md, "Further measures").
#pragma once

#include <vector>

#include "morphic/measure/subject.hpp"

namespace morphic {

/// Between the first and last letters stands the factor at `position`.
struct ForbiddenWord {
  Integer length;
  Letter first = 0;
  Integer position;
  Letter last = 0;
  Status status = Status::observed;
};

struct ForbiddenWords {
  std::vector<ForbiddenWord> words;  ///< They are sorted by length, and then lexicographically.
  Provenance provenance;
};

/// Finds those of up to `last` letters. Throws LimitError beyond a million of them.
ForbiddenWords find_forbidden_words(const Subject& subject, const Integer& last,
                                    const MeasureOptions& options = {});

}  // namespace morphic

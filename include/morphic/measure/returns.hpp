#pragma once

#include <optional>
#include <vector>

#include "morphic/measure/subject.hpp"

namespace morphic {

/// A factor that runs from one occurrence up to the next.
struct ReturnWord {
  Integer position;  ///< Of its first occurrence as such.
  Integer length;
};

struct ReturnWords {
  std::vector<ReturnWord> words;     ///< In order of first occurrence.
  Status status = Status::observed;  ///< Certified if the infinite word has no others.
  bool are_infinitely_many = false;  ///< Proved. The list then has those of a prefix.
  /// The sequence of the return words, named 1, 2, ..., if rules were found for it.
  std::optional<MorphicWord> derived;
  Provenance provenance;
};

/// Throws InputError if the factor is empty or does not occur, and LimitError beyond a million return words.
ReturnWords find_return_words(const Subject& subject, const Word& factor, const MeasureOptions& options = {});

}  // namespace morphic

// A return word runs from one occurrence of a factor up to the next (docs/methods.md, "Further measures").
#pragma once

#include <optional>
#include <vector>

#include "morphic/measure/subject.hpp"

namespace morphic {

struct ReturnWord {
  Integer position;  ///< It first occurs here as a return word.
  Integer length;
};

struct ReturnWords {
  std::vector<ReturnWord> words;     ///< They are in order of first occurrence.
  Status status = Status::observed;  ///< It is certified if the infinite word has no others.
  bool are_infinitely_many = false;  ///< If this is proved, the list has those of a prefix.
  /// The sequence of the return words, named 1, 2, ..., if rules were found for it.
  std::optional<MorphicWord> derived;
  Provenance provenance;
};

/// Throws InputError if the factor is empty or does not occur, and LimitError beyond a million return words.
ReturnWords find_return_words(const Subject& subject, const Word& factor, const MeasureOptions& options = {});

}  // namespace morphic
